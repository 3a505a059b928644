//! Shows values in messages, and finds the numbers that miss only by rounding.

use ids_model::Datum;
use ids_schema::Scalar;
use ids_spec::Value;
use ids_spec::lexical::{self, round, write_number};
use ids_spec::words::{self, quoted};

use super::unit;
use crate::judge::Inquiry;
use crate::outcome::NearMiss;
use crate::sentences;

/// Exporters write 700 as 699.999999999985. Digits past these are their noise.
const MEANT_DIGITS: usize = 10;

/// Whether a number's noise decides the verdict.
fn noise_counts(wanted: &Value, found: &Scalar) -> bool {
    let &Scalar::Number(number) = found else {
        return false;
    };
    wanted.matches(found) != wanted.matches(&Scalar::Number(round(number, MEANT_DIGITS)))
}

/// A value as messages show it, such as `"EI 60"`, `true` or `2.4 m (2400 mm)`.
pub(crate) fn show(datum: &Datum, wanted: Option<&Value>) -> String {
    let is_exact = wanted.is_some_and(|wanted| noise_counts(wanted, &datum.value));
    let show_number = |number| {
        if is_exact {
            return write_number(number);
        }
        write_number(round(number, MEANT_DIGITS))
    };
    let mut shown = match &datum.value {
        Scalar::Text(text) => quoted(text),
        Scalar::Number(number) => show_number(*number),
        value => lexical::write(value),
    };
    if let Some(unit) = datum.data_type.and_then(|data_type| data_type.si_unit) {
        shown += &format!(" {unit}");
    }
    if let Some((written, unit)) = &datum.written {
        shown += &format!(" ({} {})", show_number(*written), words::short(unit));
    }
    shown
}

/// Like [`show`], but a text is whole and has no quotes.
pub(crate) fn bare(datum: &Datum, wanted: Option<&Value>) -> String {
    match &datum.value {
        Scalar::Text(text) => text.to_string(),
        _ => show(datum, wanted),
    }
}

pub(super) fn near_miss(inquiry: Inquiry, wanted: &Value, found: &Datum) -> Option<NearMiss> {
    // An equality has a tolerance already.
    let breaks_a_limit = wanted.range().any(|bound| !bound.allows(&found.value));
    if breaks_a_limit && noise_counts(wanted, &found.value) {
        return Some(NearMiss::new(sentences::misses_by_rounding()));
    }
    let number = found.value.as_number().filter(|&number| number != 0.0)?;
    let near_miss = unit::near_miss(inquiry, wanted, number, found.data_type?.si_unit?)?;
    Some(NearMiss {
        is_about_unit: true,
        ..near_miss
    })
}
