//! Holds the messages about data types, property sets, properties and materials.
//!
//! A parameter named `versions` is a list in words, such as "IFC2X3 and IFC4".

use ids_schema::{ClassSet, PropertyForm, PropertySet, PropertyTemplate, Version};
use ids_spec::words::{all_of, any_of};
use ids_spec::{Property, Value, describe, words};

use crate::sentences::lists::any_class;

// Data types.

pub const EMPTY_DATA_TYPE: &str = "the dataType is empty";

pub fn data_type_case(name: &str) -> String {
    format!("IDS writes this data type {name}")
}

pub fn unknown_data_type(written: &str) -> String {
    format!("IFC has no data type {}", words::name(written))
}

pub fn data_type_not_in(written: &str, versions: &str) -> String {
    format!("{} is not in {versions}", words::name(written))
}

pub fn data_type_mismatch(
    property: &Property,
    standard_types: &[String],
    source: &str,
    written: &str,
) -> String {
    let property = describe::property_name(property);
    let standard_types = any_of(standard_types);
    format!("{property} is {standard_types} in {source}, not {written}")
}

// Property sets.

pub const PATTERN_MATCHES_NO_SET: &str =
    "this pattern matches no standard set, and only those may start with Pset_ or Qto_";

pub fn reserved_prefix(set: &str, prefix: &str) -> String {
    let set = words::name(set);
    format!("{set} is not a standard set, and only those may start with {prefix}")
}

pub fn no_quantity_sets_in_ifc2x3(set: &str) -> String {
    let set = words::name(set);
    format!(
        "IFC2X3 has no standard quantity sets; its exporters mostly write BaseQuantities for {set}"
    )
}

pub fn set_of_other_versions(set: &str, homes: &[Version], versions: &str) -> String {
    let set = words::name(set);
    let homes = all_of(homes);
    format!("{set} is a standard set in {homes}, but not in {versions}")
}

pub fn matches_only_custom_set(set: &str) -> String {
    let set = words::name(set);
    format!("{set} matches only a custom set of just that name")
}

pub fn set_not_applicable(
    set_name: &Value,
    sets: &[&PropertySet],
    misfits: ClassSet,
    version: Version,
) -> String {
    let set_name = describe::names(set_name);
    let classes = sets.iter().flat_map(|set| &set.classes);
    let owners = all_of(classes.map(|class| class.to_uppercase()));
    let misfits = any_class(misfits, version);
    format!("in {version}, {set_name} is for {owners}, not for {misfits}")
}

// Properties and materials.

pub fn unknown_property(sets: &str, written: &str, source: &str) -> String {
    let written = words::name(written);
    format!("{sets} has no property {written} in {source}")
}

pub fn belongs_to(set: &str) -> String {
    format!("it belongs to {set}")
}

pub fn unsupported_property(template: &PropertyTemplate, version: Version) -> String {
    let name = words::name(&template.name);
    let form = match template.form {
        PropertyForm::Complex => "complex",
        _ => "reference",
    };
    format!("in {version}, {name} is a {form} property, which IDS cannot check")
}

pub fn unknown_material_category(written: &str) -> String {
    let written = words::name(written);
    format!("{written} is not a recommended material category")
}
