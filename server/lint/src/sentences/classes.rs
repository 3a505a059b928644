//! Holds the messages about classes, predefined types, attributes and relations.
//!
//! A parameter named `versions` is a list in words, such as "IFC2X3 and IFC4".

use ids_schema::{ClassSet, Relation, Version};
use ids_spec::words::all_of;
use ids_spec::{Cardinality, Value, describe, words};

use crate::sentences::lists::any_class;

// Classes.

pub const CLASS_AND_TYPE_ARE_APART: &str = "the class and its predefined type are two parameters";

pub fn unknown_class(written: &str) -> String {
    format!("IFC has no class {}", words::name(written))
}

pub fn class_not_in(class: &str, versions: &str) -> String {
    format!("{class} is not in {versions}")
}

pub fn class_case(class: &str) -> String {
    format!("IDS writes classes in capitals: {class}")
}

pub fn abstract_class(class: &str) -> String {
    format!("{class} is abstract, so no element has this class; IDS never matches subclasses")
}

pub fn leaves_out_standard_cases(classes: &str) -> String {
    format!("this leaves out {classes}, which exporters also write")
}

// Predefined types.

pub fn has_no_predefined_type(classes: &Value, versions: &str) -> String {
    let classes = describe::names(classes);
    format!("{classes} has no predefined type in {versions}")
}

pub fn unknown_predefined_type(written: &str, versions: &str, allowed: &[&str]) -> String {
    let written = words::name(written);
    let allowed = all_of(allowed);
    format!("{written} is not a predefined type of this class in {versions}, which has {allowed}")
}

pub fn matches_only_custom_label(written: &str) -> String {
    format!("{} matches only a custom label", words::name(written))
}

pub fn predefined_type_as_attribute(cardinality: Cardinality) -> String {
    // An entity facet is always required, so it cannot stand in for any other facet.
    let advice = match cardinality {
        Cardinality::Required => "use `predefinedType` in an entity facet",
        Cardinality::Optional => "an entity facet sees it, but cannot be optional",
        Cardinality::Prohibited => {
            "to ban one, select on `predefinedType` in a prohibited specification"
        }
    };
    format!(
        "an attribute facet misses a predefined type that is set on the element's type; {advice}"
    )
}

// Attributes.

pub fn attribute_case(name: &str) -> String {
    format!("IFC writes this attribute {name}")
}

pub fn unknown_attribute(written: &str) -> String {
    format!("IFC has no attribute {}", words::name(written))
}

pub fn inverse_attribute(written: &str) -> String {
    let written = words::name(written);
    format!("{written} is an inverse attribute, which IDS cannot check")
}

pub fn derived_attribute(written: &str) -> String {
    let written = words::name(written);
    format!("{written} is a derived attribute, which IDS cannot check")
}

pub fn classes_lack_attribute(classes: &str, written: &str, versions: &str) -> String {
    let written = words::name(written);
    format!("{classes} has no attribute {written} in {versions}")
}

pub fn no_class_has_attribute(written: &str, versions: &str) -> String {
    let written = words::name(written);
    format!("no class has an attribute {written} in {versions}")
}

pub fn some_classes_lack_attribute(classes: ClassSet, name: &Value, version: Version) -> String {
    let classes = any_class(classes, version);
    let name = describe::names(name);
    format!("{classes} has no attribute {name} in {version}, so every such element fails")
}

// Relations.

pub const SPACE_IS_NOT_CONTAINED: &str =
    "a space, storey or building is aggregated into its whole, not contained in it";

pub fn cannot_be_whole(classes: ClassSet, relation: Option<Relation>, version: Version) -> String {
    let verb = Relation::verb_or_general(relation);
    format!("nothing can be {verb} {}", any_class(classes, version))
}
