//! Specifications against a model: outcomes and their reasons.

mod case;
mod facets;
mod judge;
mod near;
mod notes;
mod outcome;
mod select;
mod sentences;
pub mod survey;
mod tasks;

use ids_model::Model;
use ids_spec::Cardinality;

pub use case::Case;
pub use outcome::{Cause, Failures, NearMiss, Note, NoteKind, Outcome, Phrase, Remedy};
pub use select::{geometry_needed, select, select_before};

/// The model must hold the geometry that [`geometry_needed`] names.
pub fn check(case: Case) -> Outcome {
    let specification = case.specification;
    let selection = select::Selection::of(case);
    let requirements: Vec<_> = specification
        .requirements
        .iter()
        .map(|facet| facets::failures(case, facet, &selection.elements))
        .collect();
    let notes = notes::of(case, &selection, &requirements);

    let applicable = selection.elements.len();
    let (failed, prohibited) = match specification.cardinality {
        Cardinality::Prohibited => (applicable, Failures::of_prohibited(selection.elements)),
        _ => (distinct(&requirements, case.model), Failures::default()),
    };
    let lacks_elements = applicable == 0 && specification.cardinality == Cardinality::Required;
    Outcome {
        passes: failed == 0 && !lacks_elements,
        applicable,
        failed,
        remaining: selection.remaining,
        requirements,
        prohibited,
        notes,
    }
}

/// How many elements fail at least one requirement.
fn distinct(requirements: &[Failures], model: &Model) -> usize {
    if requirements
        .iter()
        .filter(|failures| failures.count > 0)
        .count()
        < 2
    {
        return requirements.iter().map(|failures| failures.count).sum();
    }
    let mut bits = vec![0u64; model.entity_count().div_ceil(64)];
    for element in requirements.iter().flat_map(Failures::elements) {
        bits[element.index() / 64] |= 1 << (element.index() % 64);
    }
    bits.iter().map(|word| word.count_ones() as usize).sum()
}
