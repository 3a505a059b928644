//! Warns of an applicability that selects nothing, and names the facet that empties it.

use std::sync::Arc;

use ids_model::Entity;
use ids_spec::{Cardinality, describe};

use crate::case::Case;
use crate::grouping::Among;
use crate::outcome::{Failures, Note, NoteKind};
use crate::select::Selection;
use crate::{facets, sentences};

/// `index` is that of the emptying facet, and `near` are its near misses.
/// The note on subclasses is taken if it becomes a part of this one.
pub(super) fn note(
    case: Case,
    selection: &Selection,
    index: usize,
    near: Failures,
    subclasses: &mut Option<Note>,
) -> Option<Note> {
    let specification = case.specification;
    let is_prohibited = specification.cardinality == Cardinality::Prohibited;
    // To select nothing is what a prohibited specification is for, unless it only misses its mark.
    if is_prohibited && near.count == 0 {
        return None;
    }
    let facet = &specification.applicability[index];
    let shelf = selection.shelf.filter(|shelf| shelf.facet == index);
    let before = match shelf {
        Some(shelf) => Among::Filed(shelf.expected.as_ref().unwrap_or(&shelf.reaching)),
        None if index == 0 => Among::Listed(&expected_at_first(case)),
        None => Among::Listed(&selection.reaching(case, index)),
    };
    let failures = facets::failures(case, facet, before);
    // Only a near miss that alone keeps an element out is a reason to change what is prohibited.
    let explained = if is_prohibited { &near } else { &failures };

    let noun = match facet.as_entity() {
        None if index == 0 => sentences::ANY_OBJECT.into(),
        _ => describe::noun(specification),
    };
    let headline = sentences::nothing_selected(specification, facet, before.count(), &noun);
    let mut lines = vec![headline];
    lines.extend(explained.lines());
    let mut remedies = explained.remedies();
    let mut causes = near.causes;
    if let Some(subclasses) = subclasses.take() {
        let elements = Arc::into_inner(subclasses.elements).unwrap_or_default();
        causes.extend(elements.causes);
        lines.push(subclasses.message);
        remedies.extend(subclasses.remedies);
    }
    Some(Note {
        kind: NoteKind::NothingSelected,
        span: facet.head,
        message: lines.join("\n"),
        remedies,
        elements: Failures::from_causes(causes).into(),
    })
}

/// The elements that a user would expect the first facet to choose from.
pub(crate) fn expected_at_first(case: Case) -> Vec<Entity> {
    let version = case.model.version();
    case.instances(match case.specification.applicability[0].as_entity() {
        Some(entity) => entity.classes(version),
        None => version.schema().families(&["IfcObject"]),
    })
}
