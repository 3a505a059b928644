//! Numbers as messages show them, and those that miss by rounding or by a unit.

use ids_model::Datum;
use ids_schema::Scalar;
use ids_spec::lexical::{self, round, write_number};
use ids_spec::words::{self, EVERYDAY_UNITS, quoted};
use ids_spec::{Literal, Value, edits};
use ids_syntax::Edit;

use crate::case::Case;
use crate::judge::Inquiry;
use crate::outcome::{NearMiss, Remedy};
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

/// `"EI 60"`, `true`, `2.4 m (2400 mm)`
pub(crate) fn show(datum: &Datum, wanted: Option<&Value>) -> String {
    let is_exact = wanted.is_some_and(|wanted| noise_counts(wanted, &datum.value));
    let number = |number| {
        write_number(if is_exact {
            number
        } else {
            round(number, MEANT_DIGITS)
        })
    };
    let mut shown = match &datum.value {
        Scalar::Text(text) => quoted(text),
        Scalar::Number(found) => number(*found),
        other => lexical::write(other),
    };
    if let Some(unit) = datum.data_type.and_then(|data_type| data_type.si_unit) {
        shown += &format!(" {unit}");
    }
    if let Some((written, unit)) = &datum.written {
        shown += &format!(" ({} {})", number(*written), words::short(unit));
    }
    shown
}

pub(super) fn near_miss(inquiry: Inquiry, wanted: &Value, found: &Datum) -> Option<NearMiss> {
    // An equality has a tolerance already.
    let breaks_a_limit = wanted.range().any(|bound| !bound.allows(&found.value));
    if breaks_a_limit && noise_counts(wanted, &found.value) {
        return Some(NearMiss::new(sentences::misses_by_rounding()));
    }
    let number = found.value.as_number().filter(|&number| number != 0.0)?;
    let near_miss = unit(inquiry, wanted, number, found.data_type?.si_unit?)?;
    Some(NearMiss {
        is_about_unit: true,
        ..near_miss
    })
}

fn amounts(wanted: &Value) -> impl Iterator<Item = &Literal> {
    wanted
        .options
        .iter()
        .chain(wanted.range().map(|bound| &bound.literal))
}

/// The edits that turn a value's numbers into SI, from a unit of which `factor` make one.
pub(crate) fn conversion(case: Case, wanted: &Value, factor: f64, zero: f64) -> Vec<Edit> {
    let convert = |literal: &Literal| {
        let converted = write_number(round(literal.number? / factor + zero, 15));
        Some(edits::set_literal(case.tree(), literal, &converted))
    };
    amounts(wanted).filter_map(convert).collect()
}

/// The IDS seems to be in millimetres or the like, or the model is off by such a factor.
fn unit(inquiry: Inquiry, wanted: &Value, found: f64, si_unit: &str) -> Option<NearMiss> {
    let is_range = wanted.options.is_empty();
    let numbers = || {
        amounts(wanted)
            .filter_map(|literal| literal.number)
            .filter(|&number| number != 0.0)
    };
    // Some unit or other would bring most values into a range, so there only the usual one counts, and only if the
    // limits are of the value's size in that unit.
    let is_of_size = |value: f64| numbers().all(|limit| (0.1..=10.0).contains(&(limit / value)));
    let fits = |value: f64| {
        (!is_range || is_of_size(value)) && wanted.matches(&Scalar::Number(round(value, 15)))
    };
    let mut units = EVERYDAY_UNITS
        .into_iter()
        .filter(|(of, symbol, ..)| *of == si_unit && *symbol != "km")
        .take(if is_range { 1 } else { usize::MAX });

    if let Some((_, symbol, factor, zero)) = units
        .clone()
        .find(|(.., factor, zero)| fits((found - zero) * factor))
    {
        // One element that matches shows that the IDS is in SI.
        if inquiry.others_match && (is_range || inquiry.is_strict) {
            return None;
        }
        // No one asks for a fraction of a millimetre: there it is the model that has the wrong unit.
        let is_ids_at_fault = !inquiry.others_match
            && (si_unit != "m" || numbers().any(|limit| limit / factor >= 0.002));
        let edits = if is_ids_at_fault {
            conversion(inquiry.case, wanted, factor, zero)
        } else {
            Vec::new()
        };
        let remedy = Remedy::new(sentences::convert(symbol, si_unit), edits);
        return Some(NearMiss::new(sentences::matches_in_unit(symbol, si_unit)).with(remedy));
    }
    let (_, symbol, ..) = units
        .next()
        .filter(|(.., factor, zero)| !is_range && fits(found / factor + zero))?;
    Some(NearMiss::new(sentences::model_may_mean_unit(symbol)))
}
