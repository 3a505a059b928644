pub mod empty_range;
pub mod empty_value;
pub mod implausible_measure;
pub mod invalid_value;
pub mod list_in_simple_value;
pub mod look_alike_character;
pub mod option_ruled_out;
pub mod padded_text;
pub mod restriction_base;
pub mod restriction_facet;
pub mod unknown_enumeration_value;
pub mod unsupported_restriction;
pub mod value_not_comparable;
pub mod value_with_unit;

use super::prelude::*;

/// A sound restriction has two or three patterns and limits, and an endless one must not take quadratic time.
pub(crate) const MAX_PARTS: usize = 16;

/// The options and the ends of the range: all that is written in the value's own type.
pub(super) fn amounts(value: &Value) -> impl Iterator<Item = &Literal> {
    value
        .options
        .iter()
        .chain(value.range().map(|bound| &bound.literal))
}

/// The name of a facet's property or attribute, without case or spaces.
fn folded_name(facet: &Facet) -> String {
    facet
        .names()
        .last()
        .and_then(Value::single)
        .map_or(String::new(), |name| similar::fold(&name.text))
}

/// Whether a facet is by its name about a difference, which is the same in kelvin and in degrees Celsius.
fn is_difference(facet: &Facet) -> bool {
    let name = folded_name(facet);
    [
        "diff",
        "delta",
        "rise",
        "drop",
        "tolerance",
        "swing",
        "gradient",
    ]
    .iter()
    .any(|word| name.contains(word))
}
