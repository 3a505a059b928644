//! Specifications against a model: outcomes and their reasons.

mod facets;
mod judge;
mod near;
mod notes;
mod outcome;
mod select;
pub mod survey;

use ids_model::Model;
use ids_spec::{Cardinality, Dialect, Specification};

pub use outcome::{Cause, Failures, NearMiss, Note, NoteKind, Outcome, Phrase, Remedy};
pub use select::{geometry_needed, select, select_before};

/// One specification against one model.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub specification: &'a Specification,
    /// How the file writes its XML, for the edits that near misses offer.
    pub dialect: &'a Dialect,
    pub model: &'a Model,
}

/// The model must hold the geometry that [`geometry_needed`] names.
pub fn check(case: Case) -> Outcome {
    let specification = case.specification;
    let (selected, remaining) = select::narrow(case, specification.applicability.len());
    let requirements: Vec<_> =
        specification.requirements.iter().map(|facet| facets::failures(case, facet, &selected)).collect();
    let is_prohibited = specification.cardinality == Cardinality::Prohibited;
    let failed = if is_prohibited { selected.len() } else { distinct(&requirements, case.model) };
    Outcome {
        passes: failed == 0 && !(selected.is_empty() && specification.cardinality == Cardinality::Required),
        applicable: selected.len(),
        failed,
        notes: notes::of(case, &remaining),
        remaining,
        requirements,
        prohibited: if is_prohibited { Failures::of_prohibited(selected) } else { Failures::default() },
    }
}

/// How many elements fail at least one requirement.
fn distinct(requirements: &[Failures], model: &Model) -> usize {
    if requirements.iter().filter(|each| each.count > 0).count() < 2 {
        return requirements.iter().map(|each| each.count).sum();
    }
    let mut bits = vec![0u64; model.entity_count().div_ceil(64)];
    for element in requirements.iter().flat_map(|each| &each.causes).flat_map(|cause| &cause.elements) {
        bits[element.index() / 64] |= 1 << (element.index() % 64);
    }
    bits.iter().map(|word| word.count_ones() as usize).sum()
}
