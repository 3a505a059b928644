//! Warns of elements that a near miss keeps out of the applicability, and so out of the check.

use ids_schema::ClassSet;

use crate::case::Case;
use crate::judge::Inquiry;
use crate::outcome::{Failures, Note, NoteKind};
use crate::select::Selection;
use crate::tasks::ExplainLeftOut;
use crate::{facets, sentences};

/// The elements that each facet of the applicability leaves out by a near miss.
pub(super) fn by_facet(case: Case, selection: &Selection) -> Vec<Failures> {
    let mut by_facet = Vec::new();
    for (index, facet) in case.specification.applicability.iter().enumerate() {
        let elements = &selection.near[index];
        if elements.is_empty() {
            by_facet.push(Failures::default());
            continue;
        }
        let inquiry = Inquiry {
            case,
            is_strict: true,
            others_match: selection.remaining[index] > 0,
        };
        let left_out = facets::with_judge(case, facet, ExplainLeftOut { inquiry, elements });
        by_facet.push(of_meant_classes(case, selection, left_out));
    }
    by_facet
}

/// Counts what stands in another place only for the classes that are listed, or else selected.
///
/// A door has `IsExternal` in a set of its own, and is not meant where the walls' set is named.
fn of_meant_classes(case: Case, selection: &Selection, mut left_out: Failures) -> Failures {
    let lists_classes = case
        .specification
        .entity()
        .is_some_and(|entity| !entity.name.options.is_empty());
    if lists_classes || selection.elements.is_empty() {
        return left_out;
    }
    let class = |element| case.model.class(element).general_case();
    let selected: ClassSet = selection
        .elements
        .iter()
        .map(|&element| class(element))
        .collect();
    for cause in &mut left_out.causes {
        if let Some(near_miss) = &cause.near_miss
            && near_miss.is_elsewhere
        {
            cause
                .elements
                .retain(|&element| selected.contains(class(element).id));
        }
    }
    Failures::from_causes(left_out.causes)
}

pub(super) fn notes(case: Case, by_facet: Vec<Failures>) -> Vec<Note> {
    let mut notes = Vec::new();
    for (facet, elements) in case.specification.applicability.iter().zip(by_facet) {
        if elements.count == 0 {
            continue;
        }
        let headline = sentences::left_out(case.specification, facet, elements.count);
        let note = Note::about_elements(NoteKind::ElementsLeftOut, facet.head, headline, elements);
        notes.push(note);
    }
    notes
}
