//! The labels and details of completion items.

use ids_schema::Version;
use ids_spec::words::{count, counted, list};

pub const WHOLE_DOCUMENT: &str = "a whole IDS document";
pub const STANDARD_TYPE: &str = "the standard's type";
pub const RECOMMENDED_CATEGORY: &str = "a recommended category";

/// Said of a property set that does not suit the selected classes.
pub fn set_is_for(class: &str) -> String {
    format!("for {class}")
}

/// "IFCLABEL in Pset_WallCommon"
pub fn property_in_set(data_type: Option<&str>, set: &str) -> String {
    match data_type {
        Some(data_type) => format!("{} in {set}", data_type.to_ascii_uppercase()),
        None => format!("in {set}"),
    }
}

pub fn only_in(versions: &[Version]) -> String {
    format!("only in {}", list(versions, "and"))
}

/// "about 6,000 in the model"
pub fn found_in_models(elements: usize, is_estimate: bool, models: usize) -> String {
    let about = if is_estimate { "about " } else { "" };
    let noun = if models > 1 { "models" } else { "model" };
    format!("{about}{} in the {noun}", count(elements))
}

/// The label of a whole facet that has a value.
pub fn equals(name: &str, value: &str) -> String {
    format!("{name} = {value}")
}

/// The label of a whole facet whose value is still to be typed.
pub fn equals_something(name: &str) -> String {
    equals(name, "…")
}

pub fn has_codes(codes: usize) -> String {
    format!("{} in the dictionaries", counted(codes, "code"))
}
