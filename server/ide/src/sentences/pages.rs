//! The headings and lines of the pages about results and elements.

use ids_model::{Classified, PredefinedType};
use ids_schema::{Relation, Version};
use ids_spec::words::counted;

// The results of a specification

pub const ELEMENT_COLUMNS: [&str; 3] = ["Element", "GlobalId", "Line"];

pub fn cannot_be_checked(reason: &str) -> String {
    format!("It cannot be checked: {reason}.")
}

pub fn more_elements(number: usize) -> String {
    format!("And {}.", counted(number, "more element"))
}

pub fn more_causes(number: usize) -> String {
    format!("And {}.", counted(number, "more cause"))
}

pub fn waived(found: &str) -> String {
    format!("Waived: {found}")
}

pub fn more_waived(number: usize) -> String {
    format!("And {}.", counted(number, "more waived element"))
}

// An element

pub const ATTRIBUTES: &str = "Attributes";
pub const TYPE: &str = "Type";
pub const PROPERTIES: &str = "Properties";
pub const MATERIALS: &str = "Materials";
pub const CLASSIFICATIONS: &str = "Classifications";
pub const PART_OF: &str = "Part of";
pub const EMPTY_SECTION: &str = "None.";

pub const ATTRIBUTE_COLUMNS: [&str; 2] = ["Attribute", "Value"];
pub const PROPERTY_COLUMNS: [&str; 5] = ["Set", "Property", "Value", "Data type", "From"];
pub const FROM_TYPE: &str = "type";
pub const FROM_ELEMENT: &str = "element";
/// The words before the lower bound, the upper bound and the set point of a bounded value.
pub const BOUNDS: [&str; 3] = ["from", "to", "set at"];
pub const UNSUPPORTED_VALUE: &str = "(not a value that IDS can check)";

pub fn place_in_model(model: &str, version: Version, line: usize) -> String {
    format!("In {model} ({version}), line {line}.")
}

pub fn predefined_type(predefined: PredefinedType) -> String {
    match predefined.label {
        Some(label) => format!("Predefined type: {}, {label}", predefined.word),
        None => format!("Predefined type: {}", predefined.word),
    }
}

/// "Uniclass: EF_25_10, under EF_25"
pub fn classification(classified: Classified) -> String {
    let system = if classified.system.is_empty() {
        "no system"
    } else {
        &classified.system
    };
    format!("{system}: {}", classified.codes.join(", under "))
}

/// `#11 is contained in #4 IFCBUILDINGSTOREY "Ground"`
pub fn is_part_of(part_id: u64, relation: Relation, whole: &str) -> String {
    format!("#{part_id} is {} {whole}", relation.verb())
}
