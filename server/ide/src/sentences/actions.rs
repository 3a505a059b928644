//! The titles of quick fixes and refactorings.

use ids_spec::{Cardinality, words};

pub const TURN_INTO_ENUMERATION: &str = "Turn the value into an enumeration";
pub const TURN_INTO_SIMPLE_VALUE: &str = "Turn the value into a simple value";
pub const TURN_INTO_PATTERN: &str = "Turn the value into a pattern";
pub const TURN_INTO_RANGE: &str = "Turn the value into a range";
pub const DUPLICATE_SPECIFICATION: &str = "Duplicate the specification";
pub const MEND_BEFORE_DRAFTING: &str = "mend the errors in the file's XML first";

pub fn cannot_draft(class: &str) -> String {
    format!("no valid specification can be drafted for {class}; it may be an abstract class")
}

pub fn ignore_here(code: &str) -> String {
    format!("Ignore {code} here")
}

pub fn add_subclasses(class: &str) -> String {
    format!("Add the subclasses of {}", words::name(class))
}

pub fn require_whole_set(set: &str) -> String {
    format!("Require all properties of {}", words::name(set))
}

pub fn make_requirement(cardinality: Cardinality) -> String {
    format!("Make this requirement {}", cardinality.name())
}

pub fn make_specification(cardinality: Cardinality) -> String {
    format!("Make the specification {}", cardinality.name())
}
