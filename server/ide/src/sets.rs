//! Which property sets suit a specification's classes.

use std::sync::OnceLock;

use ids_lint::Scope;
use ids_schema::{ClassSet, PropertySet, PropertyTemplate, Version};

use crate::cursor::selected;

/// The project's own and the standard sets, each with whether it suits the selected classes.
/// Those that suit come first, the most particular to the class before the others.
pub(crate) fn ranked<'a>(scope: &Scope<'a>, version: Version) -> Vec<(&'a PropertySet, bool)> {
    static CARRIERS: [OnceLock<Vec<ClassSet>>; 3] = [const { OnceLock::new() }; 3];
    let standard = || version.property_sets().iter();
    let carriers = CARRIERS[version as usize]
        .get_or_init(|| standard().map(|set| set.carriers(version)).collect());
    let classes = selected(scope, version);
    let own = scope
        .own_sets
        .iter()
        .map(|set| (set, set.carriers(version)));
    let mut all: Vec<_> = own
        .chain(standard().zip(carriers.iter().copied()))
        .collect();
    all.sort_by_cached_key(|(set, carriers)| {
        (
            (*carriers & classes).is_empty(),
            (classes - *carriers).len(),
            carriers.len(),
            !set.name.ends_with("Common"),
        )
    });
    all.into_iter()
        .map(|(set, carriers)| (set, !(carriers & classes).is_empty()))
        .collect()
}

/// A property's type, if its definition names exactly one.
pub(crate) fn data_type(template: &PropertyTemplate) -> Option<&str> {
    if let [only] = &template.data_types[..] {
        Some(only)
    } else {
        None
    }
}

pub(crate) fn supported(set: &PropertySet) -> impl Iterator<Item = &PropertyTemplate> {
    set.properties
        .iter()
        .filter(|template| template.form.is_supported())
}
