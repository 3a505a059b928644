//! Which property sets suit a specification's classes, and what can be asked of them.

use std::sync::OnceLock;

use ids_lint::Scope;
use ids_schema::{ClassSet, PropertySet, PropertyTemplate, Version};

use crate::assumed;

pub(crate) struct RankedSet<'a> {
    pub set: &'a PropertySet,
    /// Whether any of the selected classes can carry it.
    pub suits: bool,
}

/// The project's own and the standard sets. Those that suit the selected classes come first, and
/// of those the most particular to the classes.
pub(crate) fn ranked<'a>(scope: &Scope<'a>, version: Version) -> Vec<RankedSet<'a>> {
    let mut sets = Vec::new();
    for set in scope.own_sets.iter() {
        sets.push((set, set.carriers(version)));
    }
    let standard = version.property_sets().iter();
    sets.extend(standard.zip(standard_carriers(version).iter().copied()));

    let selected = assumed::classes(scope, version);
    let suits = |carriers: ClassSet| !(carriers & selected).is_empty();
    sets.sort_by_cached_key(|&(set, carriers)| {
        let left_out = (selected - carriers).len();
        let is_common = set.name.ends_with("Common");
        (!suits(carriers), left_out, carriers.len(), !is_common)
    });
    sets.into_iter()
        .map(|(set, carriers)| RankedSet {
            set,
            suits: suits(carriers),
        })
        .collect()
}

/// The classes that can carry each standard set. They are worked out once for each version.
fn standard_carriers(version: Version) -> &'static [ClassSet] {
    static CARRIERS: [OnceLock<Vec<ClassSet>>; 3] = [const { OnceLock::new() }; 3];
    CARRIERS[version as usize].get_or_init(|| {
        let sets = version.property_sets().iter();
        sets.map(|set| set.carriers(version)).collect()
    })
}

/// A property's type, if its definition names exactly one.
pub(crate) fn data_type(template: &PropertyTemplate) -> Option<&str> {
    match &template.data_types[..] {
        [only] => Some(only),
        _ => None,
    }
}

/// The properties of a set that IDS can check.
pub(crate) fn supported(set: &PropertySet) -> impl Iterator<Item = &PropertyTemplate> {
    set.properties
        .iter()
        .filter(|template| template.form.is_supported())
}
