//! An element's places in classification systems.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use crate::entity::Entity;
use crate::index::links::Link;
use crate::model::Model;

/// An element's place in one classification system.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Classified<'a> {
    /// Empty if the reference leads to no named system.
    pub system: Cow<'a, str>,
    /// Its own code, then those above it.
    pub codes: Vec<Cow<'a, str>>,
}

impl Model {
    /// An element's own classifications, and those of its type in other systems.
    pub fn classifications(&self, element: Entity) -> Vec<Classified<'_>> {
        let mut classifications: Vec<_> = self.own_classifications(element).collect();
        let Some(element_type) = self.type_of(element) else {
            return classifications;
        };
        let own_count = classifications.len();
        for inherited in self.own_classifications(element_type) {
            let mut own = classifications[..own_count].iter();
            if own.all(|classified| classified.system != inherited.system) {
                classifications.push(inherited);
            }
        }
        classifications
    }

    /// Each classification that an object or a type has, with the first one that has it.
    pub fn used_classifications(&self) -> Vec<(Classified<'_>, Entity)> {
        let mut seen = FxHashSet::default();
        let mut used = Vec::new();
        for owner in self.family("IfcObjectDefinition") {
            let linked = self.linked(owner, Link::Classification);
            for reference in linked.flat_map(|linked| self.references_in(linked)) {
                if seen.insert(reference) {
                    used.push((self.classified(reference), owner));
                }
            }
        }
        used
    }

    fn own_classifications(&self, owner: Entity) -> impl Iterator<Item = Classified<'_>> {
        self.linked(owner, Link::Classification)
            .flat_map(|linked| self.references_in(linked))
            .map(|reference| self.classified(reference))
    }

    /// IFC2X3's notation stands for its facets, each of which is a code.
    fn references_in(&self, linked: Entity) -> impl Iterator<Item = Entity> {
        let is_notation = self.class(linked).name == "IfcClassificationNotation";
        let facets = is_notation.then(|| self.targets(self.field(linked, 0)));
        facets
            .into_iter()
            .flatten()
            .chain((!is_notation).then_some(linked))
    }

    /// Follows a reference up to its system, and gathers the codes on the way.
    fn classified(&self, reference: Entity) -> Classified<'_> {
        let mut found = Classified {
            system: "".into(),
            codes: Vec::new(),
        };
        let mut seen = FxHashSet::default();
        let chain = std::iter::successors(Some(reference), |&entity| {
            self.linked(entity, Link::Source).next()
        });
        for entity in chain.take_while(|&entity| seen.insert(entity)) {
            let (system, holder_of_code) = match self.class(entity).name {
                "IfcClassification" => (Some(entity), None),
                "IfcClassificationItem" => (
                    self.target(entity, "ItemOf"),
                    self.target(entity, "Notation"),
                ),
                _ => (None, Some(entity)),
            };
            if let Some(system) = system {
                found.system = self.name(system).unwrap_or_default();
            }
            let code = holder_of_code.and_then(|holder| self.code(holder));
            found.codes.extend(code);
        }
        found.codes.dedup();
        found
    }

    fn code(&self, holder: Entity) -> Option<Cow<'_, str>> {
        let names = ["Identification", "ItemReference", "NotationValue"];
        names
            .iter()
            .find_map(|name| self.attribute(holder, name).text())
            .filter(|code| !code.is_empty())
    }
}
