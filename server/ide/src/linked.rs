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
    /// The failures of the requirement at an offset in the specification. Outside any requirement,
    /// all the failures of the specification.
    pub fn failures_at(&self, specification: &Specification, offset: usize) -> Vec<&'a Failures> {
        let outcome = self.outcome;
        let mut requirements = specification.requirements.iter();
        if let Some(index) = requirements.position(|facet| facet.span.touches(offset)) {
            return outcome.requirements.get(index).into_iter().collect();
        }
        let mut failures: Vec<_> = outcome.requirements.iter().collect();
        failures.push(&outcome.prohibited);
        failures
    }

    /// The first `limit` of those failing elements, in the order of the file.
    pub fn failing_at(
        &self,
        specification: &Specification,
        offset: usize,
        limit: usize,
    ) -> Vec<Entity> {
        let failures = self.failures_at(specification, offset);
        let causes = failures.iter().flat_map(|failures| &failures.causes);
        // Millions may fail, so no more than `limit` are held at a time.
        let mut earliest = BTreeSet::new();
        for &element in causes.flat_map(|cause| &cause.elements) {
            if earliest.len() < limit || earliest.last().is_some_and(|&last| element < last) {
                earliest.insert(element);
                if earliest.len() > limit {
                    earliest.pop_last();
                }
            }
        }
        earliest.into_iter().collect()
    }
}

impl Linked<'_> {
    /// `#4821 IFCWALL "Ext 300"`
    pub fn label(&self, element: Entity) -> String {
        let id = self.model.id(element);
        let class = &self.model.class(element).upper;
        match self.model.name(element) {
            Some(name) if !name.is_empty() => format!("#{id} {class} {}", words::quoted(&name)),
            _ => format!("#{id} {class}"),
        }
    }
}
