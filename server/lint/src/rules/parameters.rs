//! Answers the questions about a facet's parameters that rules of several groups ask.

use ids_schema::{Class, Version};
use ids_spec::{Entity, Facet, Literal, Value};
use rustc_hash::FxHashSet;

/// A sound restriction has two or three patterns and limits. Rules look at no more than this many,
/// so that an endless one does not take quadratic time.
pub(super) const MAX_PARTS: usize = 16;

/// The options that are more than white space. The others have a rule of their own.
pub(super) fn filled_options(value: &Value) -> impl Iterator<Item = &Literal> {
    value
        .options
        .iter()
        .filter(|option| !option.text.trim().is_empty())
}

/// The options and the ends of the range: all that is written in the value's own type.
pub(super) fn amounts(value: &Value) -> impl Iterator<Item = &Literal> {
    let ends = value.range().map(|bound| &bound.literal);
    value.options.iter().chain(ends)
}

/// Whether a parameter names a class or an attribute, of which IFC has a fixed list.
pub(super) fn is_schema_name(parameter: &Value, facet: &Facet) -> bool {
    if facet.named_entity().is_none() && facet.as_attribute().is_none() {
        return false;
    }
    let first_name = facet.names().next();
    first_name.is_some_and(|name| std::ptr::eq(name, parameter))
}

/// The standard predefined types of an entity's classes, each once.
pub(super) fn predefined_types(entity: &Entity, version: Version) -> Vec<&'static str> {
    let mut seen = FxHashSet::default();
    let classes = entity.classes(version).classes(version);
    classes
        .flat_map(Class::predefined_types)
        .filter(|word| seen.insert(*word))
        .collect()
}

/// Whether there is a list of predefined types, and it leaves no room for a custom label.
pub(super) fn is_closed_list(predefined_types: &[&str]) -> bool {
    !predefined_types.is_empty() && !predefined_types.contains(&"USERDEFINED")
}
