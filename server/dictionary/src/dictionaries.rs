//! Collects a project's dictionaries, and finds the systems that a facet names.

use std::collections::BTreeSet;
use std::sync::OnceLock;

use ids_schema::PropertySet;
use ids_spec::similar::fold;
use ids_spec::{Classification, Facet, Literal, Property, Specification, Value};
use rustc_hash::FxHashSet;

use crate::definition::Definition;
use crate::part::Part;
use crate::read::Dictionary;
use crate::sets::Sets;
use crate::system::System;

#[derive(Debug, Default)]
pub struct Dictionaries {
    systems: Vec<System>,
    sets: Sets,
    /// Those of all codes, gathered on first use.
    uris: OnceLock<FxHashSet<String>>,
}

impl FromIterator<Dictionary> for Dictionaries {
    /// Files that share a name are of one system.
    fn from_iter<I: IntoIterator<Item = Dictionary>>(files: I) -> Dictionaries {
        let mut groups: Vec<Group> = Vec::new();
        for part in files.into_iter().flat_map(|file| file.parts) {
            let mut names = Name::all_of(&part);
            let is_known = |own: &Name| names.iter().any(|name| name.means_same_as(own));
            let shares_name = |group: &mut Group| group.names.iter().any(is_known);
            let mut joined = Group::default();
            for group in groups.extract_if(.., shares_name) {
                joined.names.extend(group.names);
                joined.parts.extend(group.parts);
            }
            names.retain(|name| !joined.names.contains(name));
            joined.names.extend(names);
            joined.parts.push(part);
            groups.push(joined);
        }
        let systems: Vec<_> = groups
            .into_iter()
            .map(|group| System::new(group.parts))
            .collect();
        Dictionaries {
            sets: Sets::of(&systems),
            systems,
            uris: OnceLock::new(),
        }
    }
}

/// The parts of one system, with all of its names.
#[derive(Default)]
struct Group {
    names: Vec<Name>,
    parts: Vec<Part>,
}

#[derive(PartialEq)]
struct Name {
    folded: String,
    publisher: String,
    is_main: bool,
}

impl Name {
    fn all_of(part: &Part) -> Vec<Name> {
        let texts = std::iter::once(&part.name).chain(&part.other_names);
        let names = texts.enumerate().map(|(index, text)| Name {
            folded: fold(text),
            publisher: fold(&part.publisher),
            is_main: index == 0,
        });
        names.filter(|name| !name.folded.is_empty()).collect()
    }

    /// A dictionary's code is unique only among those of its publisher.
    fn means_same_as(&self, other: &Name) -> bool {
        let may_share_publisher = self.publisher.is_empty()
            || other.publisher.is_empty()
            || self.publisher == other.publisher;
        self.folded == other.folded && (may_share_publisher || (self.is_main && other.is_main))
    }
}

impl Dictionaries {
    pub fn is_empty(&self) -> bool {
        self.systems.is_empty()
    }

    pub fn systems(&self) -> &[System] {
        &self.systems
    }

    pub fn system(&self, name: &str) -> Option<&System> {
        self.systems.iter().find(|system| system.is_called(name))
    }

    /// The known systems that a facet's `<system>` allows.
    pub fn allowed_by(&self, facet: &Classification) -> Vec<&System> {
        let allows = |wanted: &Value, system: &System| match &wanted.options[..] {
            [] => system.names().any(|name| wanted.matches_text(name)),
            options => options.iter().any(|option| system.is_called(&option.text)),
        };
        let is_allowed =
            |system: &&System| facet.system.iter().any(|wanted| allows(wanted, system));
        self.systems.iter().filter(is_allowed).collect()
    }

    /// The systems that a facet lists, or none unless every one of them is known.
    pub fn defining(&self, facet: &Classification) -> Vec<&System> {
        let options = facet
            .system
            .as_ref()
            .map_or(&[][..], |system| &system.options);
        let is_known = |option: &Literal| self.system(&option.text).is_some();
        if options.is_empty() || !options.iter().all(is_known) {
            return Vec::new();
        }
        self.allowed_by(facet)
    }

    /// Whether a URI is that of a code in one of the systems.
    pub fn has_code_at(&self, uri: &str) -> bool {
        let codes = self.systems.iter().flat_map(System::codes);
        let all = || codes.map(|code| code.uri.clone()).collect();
        !uri.is_empty() && self.uris.get_or_init(all).contains(uri)
    }

    /// Forgets a set, as the project defines it in another way.
    pub fn give_up_set(&mut self, set: &str) {
        self.sets.remove(set);
    }

    /// The names of the dictionaries that define any of the sets that a facet lists.
    pub fn behind(&self, facet: &Property) -> BTreeSet<&str> {
        let sets = facet.set.options.iter();
        sets.flat_map(|set| self.sets.dictionaries(&set.text))
            .collect()
    }

    /// The property sets that the dictionaries define, without those that IFC defines itself.
    pub fn property_sets(&self) -> Vec<PropertySet> {
        self.sets.templates()
    }

    /// The different ways in which classes define the properties that a facet lists in such sets.
    pub fn definitions(&self, facet: &Property) -> Vec<&Definition> {
        let sets = facet.set.options.iter();
        sets.flat_map(|set| self.sets.definitions(&set.text, &facet.name))
            .collect()
    }

    /// The definitions that hold for a property in a specification: those of the classes that it
    /// selects by their codes, or else all. There are none unless it names one property.
    pub fn definitions_in(
        &self,
        specification: &Specification,
        facet: &Property,
    ) -> Vec<&Definition> {
        let (Some(set), Some(name)) = (facet.set.single(), facet.name.single()) else {
            return Vec::new();
        };
        let of_selected_classes = |selecting: &Facet| {
            let systems = self.defining(selecting.as_classification()?);
            let definition_for = |code: &Literal| {
                let code = systems.iter().find_map(|system| system.code(&code.text))?;
                code.property(&set.text, &name.text)
            };
            let codes = &selecting.value()?.options;
            let definitions: Option<Vec<_>> = codes.iter().map(definition_for).collect();
            definitions.filter(|definitions| !definitions.is_empty())
        };
        let mut applicability = specification.applicability.iter();
        applicability
            .find_map(of_selected_classes)
            .unwrap_or_else(|| self.definitions(facet))
    }

    /// Whether a set may have more properties, as only some classes of its dictionary are known.
    pub fn is_incomplete_set(&self, set: &str) -> bool {
        self.sets.is_incomplete(set)
    }
}
