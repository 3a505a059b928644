//! The models that a document is linked to, as features see them.

use std::collections::BTreeSet;

use ids_check::{Failures, Outcome};
use ids_model::{Entity, Model};
use ids_spec::{Specification, words};

#[derive(Clone, Copy)]
pub struct Linked<'a> {
    /// What the user knows it by: its file's name.
    pub name: &'a str,
    pub model: &'a Model,
}

/// One specification's outcome on one model.
#[derive(Clone, Copy)]
pub struct Checked<'a> {
    pub linked: Linked<'a>,
    pub outcome: &'a Outcome,
}

impl<'a> Checked<'a> {
    /// The failures of the requirement at an offset in the specification, or else all of its failures.
    pub fn failures_at(&self, specification: &Specification, offset: usize) -> Vec<&'a Failures> {
        match specification
            .requirements
            .iter()
            .position(|facet| facet.span.touches(offset))
        {
            Some(index) => self.outcome.requirements.get(index).into_iter().collect(),
            None => self
                .outcome
                .requirements
                .iter()
                .chain([&self.outcome.prohibited])
                .collect(),
        }
    }

    /// The first `limit` of those failing elements, in the order of the file.
    pub fn failing_at(
        &self,
        specification: &Specification,
        offset: usize,
        limit: usize,
    ) -> Vec<Entity> {
        let causes = self
            .failures_at(specification, offset)
            .into_iter()
            .flat_map(|failures| &failures.causes);
        let mut first = BTreeSet::new();
        for &element in causes.flat_map(|cause| &cause.elements) {
            if first.len() < limit || first.last().is_some_and(|&last| element < last) {
                first.insert(element);
                if first.len() > limit {
                    first.pop_last();
                }
            }
        }
        first.into_iter().collect()
    }
}

impl Linked<'_> {
    /// `#4821 IFCWALL "Ext 300"`
    pub fn label(&self, element: Entity) -> String {
        let name = self.model.name(element).filter(|name| !name.is_empty());
        let name = name.map_or(String::new(), |name| format!(" {}", words::quoted(&name)));
        format!(
            "#{} {}{name}",
            self.model.id(element),
            self.model.class(element).upper
        )
    }
}
