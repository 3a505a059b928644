//! Holds the words for what a facet is about and what it asks for.

use crate::cardinality::Cardinality;
use crate::words::with_article;

pub const ELEMENT: &str = "element";
pub const ATTRIBUTE: &str = "attribute";
pub const PROPERTY: &str = "property";
pub const SET: &str = "set";
pub const CLASSIFICATION: &str = "classification";
pub const CODE: &str = "code";
pub const SYSTEM: &str = "system";
pub const MATERIAL: &str = "material";
pub const PART_OF: &str = "part of";
pub const SOME_MATERIAL: &str = "a material";

pub const IF_ANY_MATERIAL: &str = "if it has any material";
pub const IF_ANY_CLASSIFICATION: &str = "if it has any classification";
pub const IF_GIVEN: &str = "if that is given at all";

/// What a facet asks of an element: to be something, or to have something.
pub enum Predicate {
    Be(String),
    Have(String),
}

impl Predicate {
    /// "must have a material". An optional facet adds when this holds, such as [`IF_GIVEN`].
    pub fn as_demand(&self, cardinality: Cardinality, when: &str) -> String {
        let (verb, object) = match self {
            Predicate::Be(object) => ("be", object),
            Predicate::Have(object) => ("have", object),
        };
        match cardinality {
            Cardinality::Required => format!("must {verb} {object}"),
            Cardinality::Optional => format!("must {verb} {object}, {when}"),
            Cardinality::Prohibited => format!("must not {verb} {object}"),
        }
    }

    /// "that has a material"
    pub fn as_condition(&self) -> String {
        match self {
            Predicate::Be(object) => format!("that is {object}"),
            Predicate::Have(object) => format!("that has {object}"),
        }
    }
}

/// "that is external", "that is not external"
pub fn that_is(adjective: &str, is_true: bool) -> String {
    if is_true {
        format!("that is {adjective}")
    } else {
        format!("that is not {adjective}")
    }
}

pub fn element_of_class(constraint: &str) -> String {
    format!("element of a class {constraint}")
}

pub fn of_type(class: &str, predefined_type: &str) -> String {
    format!("{class} of type {predefined_type}")
}

pub fn in_set(property: &str, set: &str) -> String {
    format!("{property} in {set}")
}

pub fn in_each_set(property: &str, sets: &str) -> String {
    format!("{property} in each of its sets {sets}")
}

pub fn as_data_type(property: &str, data_type: &str) -> String {
    format!("{property} as {data_type}")
}

pub fn classified(code: Option<String>, system: Option<String>) -> String {
    match (code, system) {
        (Some(code), Some(system)) => format!("classified as {code} in {system}"),
        (Some(code), None) => format!("classified as {code}"),
        (None, Some(system)) => format!("classified in {system}"),
        (None, None) => "classified".into(),
    }
}

pub fn the_material(names: &str) -> String {
    format!("the material {names}")
}

/// "contained in a building storey"
pub fn related_to(relation: &str, whole: &str) -> String {
    format!("{relation} {}", with_article(whole))
}
