//! An applicability that selects nothing, and the facet that empties it.

use std::sync::Arc;

use ids_spec::{Cardinality, describe};

use crate::case::Case;
use crate::outcome::{Failures, Note, NoteKind};
use crate::{facets, select, sentences};

/// `near` are the facet's near misses. The note on subclasses is taken if it becomes a part of this one.
pub(super) fn note(
    case: Case,
    index: usize,
    near: Failures,
    subclasses: &mut Option<Note>,
) -> Option<Note> {
    let (specification, version) = (case.specification, case.model.version());
    // To select nothing is what a prohibited specification is for, unless it only misses its mark.
    if specification.cardinality == Cardinality::Prohibited && near.count == 0 {
        return None;
    }
    let facet = &specification.applicability[index];
    let (before, noun) = match facet.as_entity() {
        Some(entity) if index == 0 => (
            case.instances(entity.classes(version)),
            describe::noun(specification),
        ),
        _ if index == 0 => (
            case.instances(version.schema().families(&["IfcObject"])),
            "object".into(),
        ),
        _ => (
            select::select_before(case, index),
            describe::noun(specification),
        ),
    };
    let failures = facets::failures(case, facet, &before);

    let mut lines = vec![sentences::nothing_selected(
        specification,
        facet,
        before.len(),
        &noun,
    )];
    // Only a near miss that alone keeps an element out is a reason to change what is prohibited.
    let explained = if specification.cardinality == Cardinality::Prohibited {
        &near
    } else {
        &failures
    };
    lines.extend(explained.lines());
    let mut remedies = explained.remedies();
    let mut causes = near.causes;
    if let Some(subclasses) = subclasses.take() {
        causes.extend(
            Arc::into_inner(subclasses.elements)
                .unwrap_or_default()
                .causes,
        );
        lines.push(subclasses.message);
        remedies.extend(subclasses.remedies);
    }
    let message = lines.join("\n");
    Some(Note {
        kind: NoteKind::NothingSelected,
        span: facet.head,
        message,
        remedies,
        elements: Failures::from_causes(causes).into(),
    })
}
