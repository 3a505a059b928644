//! Runs one check: selects the elements, holds them against each requirement, and adds the notes.

use ids_spec::Cardinality;

use crate::case::Case;
use crate::grouping::Among;
use crate::index::Shelf;
use crate::outcome::{Failures, Outcome, Selected, count_failed};
use crate::select::Selection;
use crate::{facets, notes};

/// The model must hold the geometry that [`geometry_needed`](crate::geometry_needed) names.
pub fn check(case: Case) -> Outcome {
    check_from(case, None)
}

/// A shelf spares the work up to its facet.
pub(crate) fn check_from(case: Case, shelf: Option<&Shelf>) -> Outcome {
    let specification = case.specification;
    let selection = Selection::before(case, specification.applicability.len(), shelf);
    let requirements: Vec<_> = specification
        .requirements
        .iter()
        .map(|facet| facets::failures(case, facet, Among::Listed(&selection.elements)))
        .collect();
    let notes = notes::gather(case, &selection, &requirements);

    let applicable = selection.elements.len();
    let selected = Selected::of(case.model, &selection.elements);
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
        selected,
        waived: Vec::new(),
        waived_elements: 0,
    }
}
