pub mod abstract_class;
pub mod attribute_case;
pub mod class_case;
pub mod invalid_part_of;
pub mod missing_standard_case;
pub mod misspelt_predefined_type;
pub mod predefined_type_attribute;
pub mod unknown_attribute;
pub mod unknown_class;
pub mod unknown_predefined_type;

use ids_schema::Class;
use ids_spec::Entity;

use super::prelude::*;

/// Whether a parameter names a class or an attribute, of which IFC has a fixed list.
pub(super) fn is_schema_name(value: &Value, facet: &Facet) -> bool {
    (facet.named_entity().is_some() || facet.as_attribute().is_some())
        && facet
            .names()
            .next()
            .is_some_and(|name| std::ptr::eq(name, value))
}

/// The standard predefined types of an entity's classes.
pub(super) fn predefined_types(entity: &Entity, version: Version) -> Vec<&'static str> {
    let mut seen = rustc_hash::FxHashSet::default();
    entity
        .classes(version)
        .classes(version)
        .flat_map(Class::predefined_types)
        .filter(|word| seen.insert(*word))
        .collect()
}

/// The options, each name once.
fn distinct(name: &Value) -> impl Iterator<Item = &Literal> {
    let mut seen = rustc_hash::FxHashSet::default();
    name.options
        .iter()
        .filter(move |option| seen.insert(option.text.to_ascii_uppercase()))
}

fn add_classes(
    name: &Value,
    classes: impl Iterator<Item = &'static Class>,
    cx: &Context,
) -> Option<Edit> {
    edits::add_options(
        cx.tree,
        name,
        classes.map(|class| &class.upper),
        Base::String,
        cx.dialect,
    )
}
