use std::borrow::Cow;

use rustc_hash::FxHashSet;

use crate::{Entity, Link, Model};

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
        let of = |owner| self.linked(owner, Link::Classification).map(|reference| self.classified(reference));
        let mut all: Vec<_> = of(element).collect();
        let inherited = self.type_of(element).into_iter().flat_map(of);
        all.extend(inherited.filter(|each| all.iter().all(|own| own.system != each.system)).collect::<Vec<_>>());
        all
    }

    fn classified(&self, reference: Entity) -> Classified<'_> {
        let (mut found, mut seen) = (Classified { system: "".into(), codes: Vec::new() }, FxHashSet::default());
        let chain = std::iter::successors(Some(reference), |&entity| self.linked(entity, Link::Source).next());
        for entity in chain.take_while(|&entity| seen.insert(entity)) {
            if self.class(entity).name == "IfcClassification" {
                found.system = self.name(entity).unwrap_or_default();
            }
            let code = ["Identification", "ItemReference"].iter().find_map(|name| self.attribute(entity, name).text());
            found.codes.extend(code.filter(|code| !code.is_empty()));
        }
        found
    }
}
