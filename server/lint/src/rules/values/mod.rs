//! These rules are about values, their units and their restrictions.

pub mod empty_range;
pub mod empty_value;
pub mod implausible_measure;
pub mod invalid_value;
pub mod list_in_simple_value;
pub mod look_alike_character;
mod measures;
pub mod option_ruled_out;
pub mod padded_text;
pub mod restriction_base;
pub mod restriction_facet;
pub mod unknown_enumeration_value;
pub mod unsupported_restriction;
pub mod value_not_comparable;
pub mod value_with_unit;
