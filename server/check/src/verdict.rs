//! Runs one check: selects the elements, holds them against each requirement, and adds the notes.

use ids_model::Model;
use ids_spec::Cardinality;

use crate::case::Case;
use crate::outcome::{Failures, Outcome};
use crate::select::Selection;
use crate::{facets, notes};

/// The model must hold the geometry that [`geometry_needed`](crate::geometry_needed) names.
pub fn check(case: Case) -> Outcome {
    let specification = case.specification;
    let selection = Selection::of(case);
    let requirements: Vec<_> = specification
        .requirements
        .iter()
        .map(|facet| facets::failures(case, facet, &selection.elements))
        .collect();
    let notes = notes::gather(case, &selection, &requirements);

    let applicable = selection.elements.len();
    let (failed, prohibited) = match specification.cardinality {
        Cardinality::Prohibited => (applicable, Failures::of_prohibited(selection.elements)),
        _ => (count_failed(&requirements, case.model), Failures::default()),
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
fn count_failed(requirements: &[Failures], model: &Model) -> usize {
    let failing = requirements.iter().filter(|failures| failures.count > 0);
    if failing.count() < 2 {
        return requirements.iter().map(|failures| failures.count).sum();
    }
    // An element may fail several requirements, so each element gets one bit.
    let mut bits = vec![0u64; model.entity_count().div_ceil(64)];
    for element in requirements.iter().flat_map(Failures::elements) {
        bits[element.index() / 64] |= 1 << (element.index() % 64);
    }
    bits.iter().map(|word| word.count_ones() as usize).sum()
}
