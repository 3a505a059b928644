//! Gathers the refactorings that suit the place of the cursor.

use ids_lint::Analysis;

use super::refactoring::Refactoring;
use super::{additions, cardinalities, value_forms};
use crate::cursor::Cursor;

/// The refactorings at a cursor, the most local first.
pub fn refactorings(analysis: &Analysis, offset: usize) -> Vec<Refactoring> {
    let cursor = Cursor::new(analysis, offset);
    let Some(scope) = cursor.scope() else {
        return Vec::new();
    };
    if !cursor.tree.errors().is_empty() {
        return Vec::new();
    }

    let mut offers = Vec::new();
    if let Some(facet) = cursor.facet() {
        offers.extend(value_forms::other_forms(&cursor, scope, facet));
        offers.extend(additions::subclasses(&cursor, scope, facet));
        offers.extend(additions::rest_of_set(&cursor, scope, facet));
        offers.extend(cardinalities::of_facet(scope, facet));
    }
    if cursor.facet().is_none_or(|facet| !facet.is_requirement) {
        offers.extend(cardinalities::of_specification(scope.specification));
    }
    offers.push(additions::duplicate(&cursor, scope.specification));

    // So far, the edits count from the start of the specification.
    for offer in &mut offers {
        offer.edits = analysis.place(&offer.edits, cursor.origin);
    }
    offers.retain(|offer| !offer.edits.is_empty());
    offers
}
