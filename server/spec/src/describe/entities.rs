//! Names the elements that an entity facet stands for, in everyday words.

use ids_schema::Version;

use super::values::names;
use crate::facet::Entity;
use crate::sentences::facets as say;
use crate::specification::Specification;
use crate::words::{any_of, class_noun, name};

/// What the selected elements are called: "wall", or "element" if they are of several kinds.
pub fn noun(specification: &Specification) -> String {
    match specification.entity().map(class_nouns).as_deref() {
        Some([only]) => only.clone(),
        _ => say::ELEMENT.into(),
    }
}

/// "slab of type FLOOR"
pub fn entity(entity: &Entity) -> String {
    let class = if entity.name.options.is_empty() {
        say::element_of_class(&names(&entity.name))
    } else {
        any_of(class_nouns(entity))
    };
    match &entity.predefined_type {
        Some(predefined_type) => say::of_type(&class, &names(predefined_type)),
        None => class,
    }
}

/// The nouns of the listed classes. Classes such as a wall and its standard case share one.
fn class_nouns(entity: &Entity) -> Vec<String> {
    let mut nouns = Vec::new();
    for option in &entity.name.options {
        let noun = noun_for(&option.text);
        if !nouns.contains(&noun) {
            nouns.push(noun);
        }
    }
    nouns
}

/// A class that no version of IFC has keeps its name.
fn noun_for(class_name: &str) -> String {
    for version in [Version::Ifc4, Version::Ifc2x3, Version::Ifc4x3] {
        if let Some(class) = version.schema().class(class_name) {
            return class_noun(class);
        }
    }
    name(class_name)
}
