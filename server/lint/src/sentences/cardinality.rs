//! Holds the messages about what is required, optional or prohibited.

pub const INVALID_OCCURS: &str =
    "occurs must be 1..unbounded (required), 0..unbounded (optional) or 0..0 (prohibited)";
pub const EMPTY_APPLICABILITY: &str = "the applicability needs at least one facet";
pub const NOTHING_REQUIRED: &str =
    "this specification is optional and has no requirements, so every model passes it";
pub const PROHIBITED_WITH_REQUIREMENTS: &str =
    "a prohibited specification cannot have requirements";
pub const PROHIBITED_WITH_VALUE: &str = "a prohibited property cannot have a value";
pub const PROHIBITED_WITH_DATA_TYPE: &str =
    "a prohibited property cannot have a dataType; IDS prohibits it in every type";
pub const OPTIONAL_WITHOUT_DATA_TYPE: &str =
    "an optional property needs a dataType; without one it demands nothing";
pub const VALUE_WITHOUT_DATA_TYPE: &str = "a value needs a dataType on its property";

pub fn optional_without_value(facet: &str) -> String {
    format!("an optional {facet} needs a value; without one it demands nothing")
}

/// The name of the prohibited specification that a fix adds after the one of this name.
pub fn name_of_ban(specification: &str) -> String {
    format!("{specification} (banned values)")
}
