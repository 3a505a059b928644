//! Decides which rows cover a failure, and sets those failures apart.

use ids_check::Outcome;
use ids_model::Model;
use ids_spec::Specification;
use rustc_hash::FxHashMap;

use super::requirements::RequirementNames;
use super::table::{Entry, Waivers, ids_key, key};

/// The rows in force that name one specification.
pub(super) struct Scope<'a> {
    entries: &'a [Entry],
    ids_key: String,
    /// Those that name it by its name, and those that name it by its identifier.
    by_global_id: Vec<&'a FxHashMap<String, Vec<usize>>>,
    requirements: RequirementNames,
}

impl Waivers {
    /// Takes the failures that have a waiver out of a specification's outcome.
    pub(crate) fn apply(
        &self,
        ids: &str,
        specification: &Specification,
        model: &Model,
        to: &mut Outcome,
    ) {
        let Some(scope) = self.scope(ids, specification) else {
            return;
        };
        // Where elements wrongly share a GlobalId, a row still accepts just one of them.
        let mut untaken = FxHashMap::default();
        to.waive(model, |requirement, element| {
            let global_id = model.global_id(element).filter(|id| scope.names(id))?;
            let rows = untaken.entry((requirement, global_id));
            let rows = rows.or_insert_with_key(|(_, id)| scope.rows(requirement, id).into_iter());
            Some(self.entries[rows.next()?].waiver.clone())
        });
    }

    /// `None` if no row in force names the specification. `ids` is the name of its file.
    pub(super) fn scope(&self, ids: &str, specification: &Specification) -> Option<Scope<'_>> {
        if self.index.is_empty() {
            return None;
        }
        let keys = specification_keys(specification);
        let by_global_id: Vec<_> = keys.iter().filter_map(|key| self.index.get(key)).collect();
        (!by_global_id.is_empty()).then(|| Scope {
            entries: &self.entries,
            ids_key: ids_key(ids).unwrap_or_default(),
            by_global_id,
            requirements: RequirementNames::of(specification),
        })
    }
}

impl Scope<'_> {
    fn names(&self, global_id: &str) -> bool {
        (self.by_global_id.iter()).any(|rows| rows.contains_key(global_id))
    }

    /// The entries that cover an element's failure. Those that name the requirement come first.
    pub fn rows(&self, requirement: Option<usize>, global_id: &str) -> Vec<usize> {
        let of_element = self
            .by_global_id
            .iter()
            .filter_map(|rows| rows.get(global_id));
        let named = |&row: &usize| self.entries[row].requirement.as_deref();
        let covers = |row: &usize| {
            named(row).is_none_or(|name| self.requirements.meant_by(name).contains(&requirement))
        };
        let mut rows: Vec<_> = of_element.flatten().copied().filter(covers).collect();
        rows.retain(|&row| self.entries[row].is_for(&self.ids_key));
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
