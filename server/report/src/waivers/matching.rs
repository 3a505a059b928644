//! Decides which rows cover a failure, and sets those failures apart.

use ids_check::Outcome;
use ids_model::Model;
use ids_spec::{Cardinality, Facet, FacetKind, Specification, describe};
use rustc_hash::FxHashMap;

use super::table::{Entry, Waivers, key};
use crate::sentences::PROHIBITED_ELEMENTS;

/// The rows in force that name one specification.
pub(super) struct Scope<'a> {
    entries: &'a [Entry],
    /// Those that name it by its name, and those that name it by its identifier.
    by_global_id: Vec<&'a FxHashMap<String, Vec<usize>>>,
    /// The keys by which a row can name each requirement.
    requirements: FxHashMap<Option<usize>, Vec<String>>,
}

impl Waivers {
    /// Takes the failures that have a waiver out of a specification's outcome.
    pub(crate) fn apply(&self, specification: &Specification, model: &Model, to: &mut Outcome) {
        let Some(scope) = self.scope(specification) else {
            return;
        };
        // Where elements wrongly share a GlobalId, a row still accepts just one of them.
        let mut taken = FxHashMap::<_, usize>::default();
        to.waive(model, |requirement, element| {
            let rows = scope.rows(requirement, &model.global_id(element)?);
            let taken = taken.entry((requirement, *rows.first()?)).or_default();
            *taken += 1;
            Some(self.entries[*rows.get(*taken - 1)?].waiver.clone())
        });
    }

    /// `None` if no row in force names the specification.
    pub(super) fn scope(&self, specification: &Specification) -> Option<Scope<'_>> {
        if self.index.is_empty() {
            return None;
        }
        let keys = specification_keys(specification);
        let by_global_id: Vec<_> = keys.iter().filter_map(|key| self.index.get(key)).collect();
        (!by_global_id.is_empty()).then(|| Scope {
            entries: &self.entries,
            by_global_id,
            requirements: requirement_keys(specification),
        })
    }
}

impl Scope<'_> {
    /// The entries that cover an element's failure. Those that name the requirement come first.
    pub fn rows(&self, requirement: Option<usize>, global_id: &str) -> Vec<usize> {
        let of_element = self
            .by_global_id
            .iter()
            .filter_map(|rows| rows.get(global_id));
        let named = |&row: &usize| self.entries[row].requirement.as_deref();
        let covers = |row: &usize| {
            named(row).is_none_or(|name| self.requirements[&requirement].contains(&name.key))
        };
        let mut rows: Vec<_> = of_element.flatten().copied().filter(covers).collect();
        rows.sort_by_key(|row| named(row).is_none());
        rows
    }
}

/// A row names a specification by its name or by its identifier.
pub(super) fn specification_keys(specification: &Specification) -> Vec<String> {
    let mut keys = vec![key(&specification.name)];
    keys.extend(specification.identifier.as_ref().map(|id| key(&id.text)));
    keys.dedup();
    keys
}

/// A row names a requirement by its label or by its sentence. A property's name without its set
/// will do, and so will a word such as "material", unless that could mean another requirement.
pub(super) fn requirement_keys(
    specification: &Specification,
) -> FxHashMap<Option<usize>, Vec<String>> {
    let facets = &specification.requirements;
    let short_keys: Vec<_> = facets.iter().map(short_key).collect();
    let mut all = FxHashMap::default();
    for (index, (facet, short)) in facets.iter().zip(&short_keys).enumerate() {
        let sentence = describe::rule(specification, facet);
        let mut keys = vec![key(&describe::label(facet)), key(&sentence)];
        if short_keys.iter().filter(|other| *other == short).count() == 1 {
            keys.push(short.clone());
        }
        all.insert(Some(index), keys);
    }
    let is_prohibited = specification.cardinality == Cardinality::Prohibited;
    let of_prohibited = is_prohibited.then(|| key(PROHIBITED_ELEMENTS));
    all.insert(None, Vec::from_iter(of_prohibited));
    all
}

fn short_key(facet: &Facet) -> String {
    let name = match &facet.kind {
        FacetKind::Property(property) => &property.name,
        FacetKind::Attribute(attribute) => &attribute.name,
        _ => return key(facet.tag()),
    };
    key(&describe::names(name))
}
