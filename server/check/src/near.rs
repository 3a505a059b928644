//! Values as messages show them, and the ways in which one nearly matches.

use ids_model::Datum;
use ids_schema::{Base, Scalar};
use ids_spec::lexical::{self, round, write_number};
use ids_spec::words::{self, EVERYDAY_UNITS, name, quoted};
use ids_spec::{Literal, Value, edits, similar};

use crate::{Case, NearMiss, Phrase};

/// Exporters write 700 as 699.999999999985. Digits past these are their noise.
const MEANT_DIGITS: usize = 10;

/// Whether a number's noise decides the verdict.
fn noise_counts(wanted: &Value, found: &Scalar) -> bool {
    matches!(*found, Scalar::Number(number) if wanted.matches(found) != wanted.matches(&Scalar::Number(round(number, MEANT_DIGITS))))
}

/// `"EI 60"`, `true`, `2.4 m (2400 mm)`
pub(crate) fn show(datum: &Datum, wanted: Option<&Value>) -> String {
    let is_exact = wanted.is_some_and(|wanted| noise_counts(wanted, &datum.value));
    let number = |number| write_number(if is_exact { number } else { round(number, MEANT_DIGITS) });
    let value = match &datum.value {
        Scalar::Text(text) => quoted(text),
        Scalar::Number(found) => number(*found),
        other => lexical::write(other),
    };
    let unit = datum.data_type.and_then(|data_type| data_type.si_unit).map_or(String::new(), |unit| format!(" {unit}"));
    let written = datum
        .written
        .as_ref()
        .map_or(String::new(), |(found, unit)| format!(" ({} {})", number(*found), words::short(unit)));
    format!("{value}{unit}{written}")
}

/// A value that is off by case, spaces, rounding or a unit.
pub(crate) fn value(case: Case, wanted: &Value, found: &Datum) -> Option<NearMiss> {
    match &found.value {
        Scalar::Text(text) => case_or_spaces(case, wanted, text),
        number if noise_counts(wanted, number) => Some(NearMiss::new(Phrase::Have(
            "a value that misses only by rounding, as a limit has no tolerance".into(),
        ))),
        number => unit(case, wanted, number.as_number()?, found.data_type?.si_unit?),
    }
}

pub(crate) fn case_or_spaces(case: Case, wanted: &Value, found: &str) -> Option<NearMiss> {
    let bare =
        |text: &str| text.chars().filter(|c| !c.is_whitespace()).flat_map(char::to_lowercase).collect::<String>();
    if wanted.matches_text(found) {
        return None;
    } else if wanted.options.is_empty() {
        let variants = [found.trim().into(), found.replace(' ', ""), found.to_uppercase(), found.to_lowercase()];
        let matches = wanted.bounds.is_empty() && variants.iter().any(|variant| wanted.matches_text(variant));
        return matches.then(|| NearMiss::new(Phrase::Have("a value that would match but for case or spaces".into())));
    }
    let found_bare = bare(found);
    let option = wanted.options.iter().find(|option| option.text != found && bare(&option.text) == found_bare)?;
    let phrase =
        Phrase::Have(format!("{}, which differs from {} only in case or spaces", quoted(found), name(&option.text)));
    Some(accept(case, wanted, found, phrase))
}

/// A name that is spelt otherwise, such as that of a material.
pub(crate) fn spelling(case: Case, wanted: &Value, found: &str) -> Option<NearMiss> {
    case_or_spaces(case, wanted, found).or_else(|| {
        let option = wanted.options.iter().find(|option| similar::is_other_spelling(&option.text, found))?;
        Some(accept(
            case,
            wanted,
            found,
            Phrase::Have(format!("{}, another spelling of {}", quoted(found), name(&option.text))),
        ))
    })
}

/// A near miss whose remedy is to take the model's text: in place of a single value, or beside several.
pub(crate) fn accept(case: Case, wanted: &Value, found: &str, phrase: Phrase) -> NearMiss {
    let tree = &case.specification.tree;
    match wanted.single() {
        Some(only) => NearMiss::new(phrase)
            .remedy(format!("Change to {}", quoted(found)), [edits::set_literal(tree, only, found)]),
        None => NearMiss::new(phrase).remedy(
            format!("Allow {} too", quoted(found)),
            edits::add_options(tree, wanted, [found], Base::String, case.dialect),
        ),
    }
}

/// The IDS seems to be in millimetres or the like, or the model is off by such a factor.
fn unit(case: Case, wanted: &Value, found: f64, si_unit: &str) -> Option<NearMiss> {
    let amounts = || wanted.options.iter().chain(wanted.range().map(|bound| &bound.literal));
    let is_range = wanted.options.is_empty();
    // Some unit or other would bring most values into a range, so there only the usual one counts, and only if the
    // limits are of the value's size in that unit.
    let mut units = EVERYDAY_UNITS
        .into_iter()
        .filter(|(of, symbol, ..)| *of == si_unit && *symbol != "km" && found != 0.0)
        .take(if is_range { 1 } else { usize::MAX });
    let is_of_size = |value: f64| {
        amounts()
            .filter_map(|each| each.number)
            .filter(|&limit| limit != 0.0)
            .all(|limit| (0.1..=10.0).contains(&(limit / value)))
    };
    let fits = |value: f64| wanted.matches(&Scalar::Number(round(value, 15))) && (!is_range || is_of_size(value));
    if let Some((_, symbol, factor, zero)) = units.clone().find(|(.., factor, zero)| fits((found - zero) * factor)) {
        let convert = |literal: &Literal| {
            let converted = write_number(round(literal.number? / factor + zero, 15));
            Some(edits::set_literal(&case.specification.tree, literal, &converted))
        };
        let phrase = format!("a number that matches in {symbol}, but IDS values are in {si_unit}");
        // No one asks for a fraction of a millimetre: there it is the model that has the wrong unit.
        let is_ids_at_fault =
            si_unit != "m" || amounts().filter_map(|each| each.number).any(|each| each / factor >= 0.002);
        let edits = amounts().filter(|_| is_ids_at_fault).filter_map(convert);
        let near =
            NearMiss::new(Phrase::Have(phrase)).remedy(format!("Convert the value from {symbol} to {si_unit}"), edits);
        return Some(NearMiss { is_refuted_by_a_pass: is_range, ..near });
    }
    let (_, symbol, ..) = units.next().filter(|(.., factor, zero)| !is_range && fits(found / factor + zero))?;
    Some(NearMiss::new(Phrase::Have(format!("a value that would match if the model meant {symbol} by it"))))
}
