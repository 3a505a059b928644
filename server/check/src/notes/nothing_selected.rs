//! Warns of an applicability that selects nothing, and names the facet that empties it.

use std::sync::Arc;

use ids_model::Entity;
use ids_spec::{Cardinality, describe};

use crate::case::Case;
use crate::outcome::{Failures, Note, NoteKind};
use crate::{facets, select, sentences};

/// `index` is that of the emptying facet, and `near` are its near misses.
/// The note on subclasses is taken if it becomes a part of this one.
pub(super) fn note(
    case: Case,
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
    let (before, noun) = elements_before(case, index);
    let failures = facets::failures(case, facet, &before);
    // Only a near miss that alone keeps an element out is a reason to change what is prohibited.
    let explained = if is_prohibited { &near } else { &failures };

    let headline = sentences::nothing_selected(specification, facet, before.len(), &noun);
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

/// The elements that a user would expect the facet to choose from, and the noun for them.
fn elements_before(case: Case, index: usize) -> (Vec<Entity>, String) {
    let specification = case.specification;
    if index > 0 {
        let elements = select::select_before(case, index);
        return (elements, describe::noun(specification));
    }
    let version = case.model.version();
    if let Some(entity) = specification.applicability[0].as_entity() {
        let elements = case.instances(entity.classes(version));
        return (elements, describe::noun(specification));
    }
    let objects = case.instances(version.schema().families(&["IfcObject"]));
    (objects, sentences::ANY_OBJECT.into())
}
