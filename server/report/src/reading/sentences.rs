//! All that the reading view says in its own words.

use ids_lint::Severity;
use ids_spec::Cardinality;
use ids_spec::words::count;

pub use crate::page::sentences::WAIVED;
pub use crate::sentences::{RESULT, elements, justifications};
use crate::sentences::{fail_verb, some_pass};
use crate::verdict::Status;

// The head

pub const PREVIEW: &str = "IDS preview";
pub const CONTENTS: &str = "Contents";
pub const FILE: &str = "File";
/// The elements of `<info>`, each with its label.
pub const DETAILS: [(&str, &str); 6] = [
    ("purpose", "Purpose"),
    ("milestone", "Milestone"),
    ("version", "Version"),
    ("date", "Date"),
    ("author", "Author"),
    ("copyright", "Copyright"),
];

pub fn unread_in_line(line: usize) -> String {
    format!("line {line} has something like a specification that cannot be read, and is left out")
}

pub fn faulty_settings(fault: &str) -> String {
    format!("the settings are faulty: {fault}")
}

// A specification

pub const UNNAMED: &str = "Unnamed specification";
pub const WRITTEN_FOR: &str = "Written for";
pub const INSTRUCTIONS: &str = "Instructions";
pub const APPLIES_TO_NOTHING: &str = "It does not say yet what it applies to.";

pub const HAS_NO_SURE_MEANING: &str =
    "this specification cannot be checked, and what follows may not be what its author means";

pub fn seems_to_apply(subject: &str) -> String {
    format!("As far as it can be read, it is about every {subject}.")
}

pub fn applies_and_must_exist(subject: &str) -> String {
    format!("Applies to every {subject}. The model must have at least one.")
}

pub fn applies_and_may_exist(subject: &str) -> String {
    format!("Applies to every {subject}, if the model has any.")
}

// A facet

pub const WHAT: &str = "What";
pub const ALLOWED_VALUES: &str = "Allowed values";
pub const REQUIRED_OR_NOT: &str = "Required?";

pub const CLASS: &str = "Class";
pub const ATTRIBUTE: &str = "Attribute";
pub const PROPERTY: &str = "Property";
pub const CLASSIFICATION: &str = "Classification";
pub const MATERIAL: &str = "Material";

pub const IN: &str = "in";
pub const EACH_SET: &str = "each set";
pub const ANY_SET: &str = "any set";
pub const EVERY_PROPERTY: &str = "Every property";
pub const ANY_PROPERTY: &str = "Any property";
pub const ANY_ATTRIBUTE: &str = "Any one attribute";
pub const ANY_SYSTEM: &str = "Any classification system";
pub const NAMED: &str = "named";
pub const OF_TYPE: &str = "whose type is";
pub const ONE_OF: &str = "one of";
pub const MATCHING: &str = "matching";
pub const AND: &str = "and";
pub const AND_IN_EACH_CASE: &str = "and in each case";
pub const OR: &str = "or";
pub const ANY_VALUE: &str = "any value";
pub const NOT_ALLOWED: &str = "not allowed:";
pub const MUST_BE_ABSENT: &str = "none, as it must not be there";
pub const NOT_TYPED_YET: &str = "…";

pub const UNCLEAR: &str = "Unclear";
pub const IF_GIVEN: &str = "must fit if given";
pub const AT_LEAST_ONE: &str = "At least one must be there, and all that are there must fit.";
pub const OTHER_SYSTEMS_FAIL: &str =
    "An element may have no classification at all, but fails if it has only others than this.";

pub fn need(cardinality: Cardinality) -> &'static str {
    match cardinality {
        Cardinality::Required => "Required",
        Cardinality::Optional => "Optional",
        Cardinality::Prohibited => "Prohibited",
    }
}

pub fn typed(data_type: &str) -> String {
    format!("as {data_type}")
}

pub fn capitalised(words: &str) -> String {
    let mut letters = words.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(letters).collect()
}

// Findings and results

pub const FAILURE: &str = "Failing";
pub const READING: &str = "reading";
pub const CHECKING: &str = "checking";
pub const NOT_CHECKED: &str = "not checked";
pub const STALE: &str = "stale";
pub const CANNOT_BE_CHECKED: &str = "cannot be checked";
pub const NOTHING_APPLIES: &str = "nothing applies";

pub const NONE_FOUND: &str = "none found";

pub fn stale(status: Status) -> String {
    format!("stale {}", status.name())
}

pub fn severity(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "Error",
        Severity::Warning => "Warning",
        Severity::Info => "Note",
        Severity::Hint => "Hint",
    }
}

pub fn in_the_ids(severity: Severity) -> String {
    format!("IDS {}", severity.name())
}

/// The model is named where there are several.
pub fn in_model(text: &str, model: Option<&str>) -> String {
    match model {
        Some(model) => format!("{text} in {model}"),
        None => text.into(),
    }
}

/// How many elements are left after the applicability's facet with this index.
pub fn remaining(index: usize, elements: usize) -> String {
    let verb = if index == 0 { "selected" } else { "left" };
    format!("{} {verb}", count(elements))
}

pub fn all_pass(elements: usize) -> String {
    some_pass(elements, elements)
}

pub fn some_waived(waived: usize, applicable: usize) -> String {
    format!("{} of {} waived", count(waived), count(applicable))
}

pub fn some_fail(failed: usize, applicable: usize) -> String {
    let verb = fail_verb(failed);
    format!("{} of {} {verb}", count(failed), count(applicable))
}
