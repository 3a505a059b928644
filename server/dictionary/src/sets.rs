//! Gathers the properties of all classes into property sets.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use ids_schema::{Base, PropertyForm, PropertySet, PropertyTemplate, Version, is_reserved};
use ids_spec::Value;
use rustc_hash::FxHashSet;

use crate::definition::Definition;
use crate::system::System;

#[derive(Debug, Default)]
pub(crate) struct Sets(BTreeMap<String, Set>);

#[derive(Debug, Default)]
struct Set {
    /// The different definitions of each property.
    properties: BTreeMap<String, Vec<Arc<Definition>>>,
    dictionaries: BTreeSet<String>,
    is_incomplete: bool,
}

impl Sets {
    pub fn of(systems: &[System]) -> Sets {
        let mut sets = BTreeMap::<_, Set>::new();
        for system in systems {
            for definition in system.codes.iter().flat_map(|code| &code.properties) {
                let set = sets.entry(definition.set.clone()).or_default();
                set.is_incomplete |= !system.has_all_properties;
                set.dictionaries.insert(system.name().into());
                let known = set.properties.entry(definition.name.clone()).or_default();
                for new in definition.general.iter().chain([definition]) {
                    if !known.iter().any(|other| other.allows_same_as(new)) {
                        known.push(new.clone());
                    }
                }
            }
        }
        // A class names only some of a standard set's properties, and must not hide the others.
        sets.retain(|name, _| standard_sets(name).next().is_none());
        Sets(sets)
    }

    pub fn definitions(&self, set: &str, names: &Value) -> Vec<&Definition> {
        let Some(set) = self.0.get(set) else {
            return Vec::new();
        };
        let known = names
            .options
            .iter()
            .filter_map(|name| set.properties.get(&name.text));
        known.flatten().map(Arc::as_ref).collect()
    }

    pub fn remove(&mut self, set: &str) {
        self.0.remove(set);
    }

    pub fn dictionaries(&self, set: &str) -> impl Iterator<Item = &str> + use<'_> {
        let names = self
            .0
            .get(set)
            .into_iter()
            .flat_map(|set| &set.dictionaries);
        names.map(String::as_str)
    }

    pub fn is_incomplete(&self, set: &str) -> bool {
        self.0.get(set).is_some_and(|set| set.is_incomplete)
    }

    /// A dictionary's IFC classes are only hints, so its sets suit every class.
    pub fn templates(&self) -> Vec<PropertySet> {
        let mut templates = Vec::new();
        for (name, set) in &self.0 {
            let properties = set.properties.iter();
            templates.push(PropertySet {
                name: name.clone(),
                properties: properties.map(|(name, all)| template(name, all)).collect(),
                ..PropertySet::default()
            });
        }
        templates
    }
}

/// The sets of this name in the versions of IFC, the newest first.
pub(crate) fn standard_sets(name: &str) -> impl Iterator<Item = &'static PropertySet> {
    // Asking for the standard sets parses their table, which a custom name does not need.
    let versions = Version::ALL
        .into_iter()
        .rev()
        .filter(move |_| is_reserved(name));
    versions.filter_map(move |version| version.property_sets().get(name))
}

/// It allows all that any of the definitions allows.
fn template(name: &str, definitions: &[Arc<Definition>]) -> PropertyTemplate {
    let types = definitions.iter().map(|one| Some(one.data_type?.name));
    let data_types = distinct(types.collect::<Option<Vec<_>>>().unwrap_or_default());
    // A template's values are compared as texts.
    let lists_texts =
        |one: &Arc<Definition>| one.base() == Some(Base::String) && !one.values.is_empty();
    let (form, values) = if definitions.iter().all(lists_texts) {
        let values = definitions.iter().flat_map(|one| &one.values);
        (
            PropertyForm::Enumerated,
            distinct(values.map(String::as_str)),
        )
    } else {
        (PropertyForm::Single, Vec::new())
    };
    PropertyTemplate {
        name: name.into(),
        form,
        data_types,
        values,
    }
}

fn distinct<'a>(texts: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let mut seen = FxHashSet::default();
    let unseen = texts.into_iter().filter(|text| seen.insert(*text));
    unseen.map(String::from).collect()
}
