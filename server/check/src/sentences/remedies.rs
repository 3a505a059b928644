//! The titles of the edits that near misses and notes offer.

use ids_schema::{Class, DataType, Relation, Version};
use ids_spec::words::{list, name, quoted};

pub(crate) const FOLLOW_ANY_RELATION: &str = "Follow any relation";

pub(crate) fn change_to(text: &str) -> String {
    format!("Change to {}", quoted(text))
}

pub(crate) fn allow_too(text: &str, is_selection: bool) -> String {
    let verb = if is_selection { "Select" } else { "Allow" };
    format!("{verb} {} too", quoted(text))
}

pub(crate) fn allow_class_too(class: &Class) -> String {
    format!("Allow {} too", class.upper)
}

pub(crate) fn add_classes<'a>(classes: impl Iterator<Item = &'a str>) -> String {
    format!("Add {}", list(classes, "and"))
}

pub(crate) fn add_version(version: Version) -> String {
    format!("Add {version} to ifcVersion")
}

pub(crate) fn convert(symbol: &str, si_unit: &str) -> String {
    format!("Convert the value from {symbol} to {si_unit}")
}

pub(crate) fn change_data_type(data_type: &DataType) -> String {
    format!("Change dataType to {}", data_type.upper)
}

pub(crate) fn ask_for(property: &str, set: &str) -> String {
    format!("Ask for {} in {}", name(property), name(set))
}

pub(crate) fn ask_only_in(set: &str) -> String {
    format!("Ask only in {}", name(set))
}

pub(crate) fn use_relation(relation: Relation) -> String {
    format!("Use {}", relation.name())
}
