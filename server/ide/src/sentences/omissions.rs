//! Says what an IDS that is made from a dictionary leaves out, and why.

use ids_spec::words::{all_of, name, short};

pub const CLASSES: &str = "the IFC classes";
pub const EVERYTHING: &str = "everything";
pub const WITHDRAWN: &str = "everything: the class is withdrawn";
pub const GROUP: &str = "everything: a group of properties selects no elements";

pub fn left_out(what_and_why: &str, codes: &[&String]) -> String {
    let codes = all_of(codes.iter().map(|code| name(code)));
    format!("for {codes}, left out {what_and_why}")
}

pub fn because(what: &str, reason: &str) -> String {
    format!("{what}: {reason}")
}

pub fn property(set: &str, property: &str) -> String {
    short(&format!("{set}.{property}"))
}

pub fn limits_of(property: &str, reason: &str) -> String {
    format!("the limits of {property}: {reason}")
}

pub fn unknown_class(class: &str) -> String {
    because(CLASSES, &format!("IFC has no class {}", name(class)))
}

pub fn predefined_type_of(class: &str) -> String {
    because(
        &format!("the predefined type of {}", name(class)),
        "in IDS it would hold for the other related classes too",
    )
}
