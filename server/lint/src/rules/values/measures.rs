//! Reads what a facet's name and value tell about the unit of a measure.

use ids_spec::words::EVERYDAY_UNITS;

use crate::rules::prelude::*;

/// A name with one of these in it is about a difference.
const DIFFERENCE_WORDS: [&str; 7] = [
    "diff",
    "delta",
    "rise",
    "drop",
    "tolerance",
    "swing",
    "gradient",
];

/// The name of a facet's property or attribute, without case or spaces.
pub(super) fn folded_name(facet: &Facet) -> String {
    match facet.names().last().and_then(Value::single) {
        Some(name) => similar::fold(&name.text),
        None => String::new(),
    }
}

/// Whether a facet is named as a difference, which is the same in kelvin and in degrees Celsius.
pub(super) fn is_difference(facet: &Facet) -> bool {
    let name = folded_name(facet);
    DIFFERENCE_WORDS.iter().any(|word| name.contains(word))
}

/// Converts a number with the factor and the zero of its unit, and rounds off the noise.
pub(super) fn to_si(number: f64, factor: f64, zero: f64) -> f64 {
    lexical::round(number / factor + zero, 15)
}

/// The SI value and unit of a literal that is a number followed by a unit which suits the facet.
/// Finding the facet's unit is costly, so `si_unit` is called only for such a literal.
pub(super) fn with_unit(
    literal: &Literal,
    si_unit: impl Fn() -> Option<&'static str>,
) -> Option<(f64, &'static str)> {
    if literal.number.is_some() {
        return None;
    }
    let (number, written_unit) = split_number(literal.text.trim())?;
    let si_unit = si_unit()?;
    let written_unit = plain_symbol(written_unit);
    let identity = (si_unit, si_unit, 1.0, 0.0);
    for (base_unit, symbol, factor, zero) in EVERYDAY_UNITS.into_iter().chain([identity]) {
        if base_unit == si_unit && plain_symbol(symbol) == written_unit {
            return Some((to_si(number, factor, zero), si_unit));
        }
    }
    None
}

/// The number that a text starts with, and what follows it.
fn split_number(text: &str) -> Option<(f64, &str)> {
    if !text.starts_with(|first: char| first.is_ascii_digit() || first == '-') {
        return None;
    }
    let is_in_number = |character: char| character.is_ascii_digit() || "+-.".contains(character);
    let (digits, rest) = text.split_at(text.find(|character| !is_in_number(character))?);
    Some((lexical::number(digits)?, rest))
}

/// Gives all ways to type a unit, such as `m²` and `m^2`, the same form.
fn plain_symbol(unit: &str) -> String {
    unit.replace("degrees", "°")
        .replace("deg", "°")
        .replace('²', "2")
        .replace('³', "3")
        .replace(['(', ')', '·', ' ', '^'], "")
}
