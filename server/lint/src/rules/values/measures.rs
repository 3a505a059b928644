//! Reads what a facet's name and value tell about the unit of a measure.

use ids_spec::units::{self, Unit};

use crate::rules::prelude::*;

/// The name of a facet's property or attribute, without case or spaces.
pub(super) fn folded_name(facet: &Facet) -> String {
    match facet.names().last().and_then(Value::single) {
        Some(name) => similar::fold(&name.text),
        None => String::new(),
    }
}

/// Whether a facet is named as a difference, which is the same in kelvin and in degrees Celsius.
pub(super) fn is_difference(facet: &Facet) -> bool {
    units::is_difference(&folded_name(facet))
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
    let unit = Unit::parse(written_unit)?;
    let si_unit = si_unit()?;
    Some((unit.to_si_unit(number, si_unit)?, si_unit))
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
