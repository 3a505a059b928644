//! Elements that a near miss keeps out of the applicability, so that they are never checked.

use ids_schema::ClassSet;

use crate::case::Case;
use crate::judge::Inquiry;
use crate::outcome::{Failures, Note, NoteKind};
use crate::select::Selection;
use crate::tasks::ExplainLeftOut;
use crate::{facets, sentences};

/// The elements that each facet of the applicability leaves out by a near miss.
pub(super) fn by_facet(case: Case, selection: &Selection) -> Vec<Failures> {
    let explain = |(index, facet)| {
        let near: &Vec<_> = &selection.near[index];
        if near.is_empty() {
            return Failures::default();
        }
        let inquiry = Inquiry {
            case,
            is_strict: true,
            others_match: selection.remaining[index] > 0,
        };
        of_meant_classes(
            case,
            selection,
            facets::with_judge(case, facet, ExplainLeftOut(inquiry, near)),
        )
    };
    case.specification
        .applicability
        .iter()
        .enumerate()
        .map(explain)
        .collect()
}

/// A door has `IsExternal` in a set of its own, and is not meant where the walls' set is named.
///
/// So what stands in another place counts only for the classes that are listed, or else those that are selected.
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
        if cause
            .near_miss
            .as_ref()
            .is_some_and(|near_miss| near_miss.is_elsewhere)
        {
            cause
                .elements
                .retain(|&element| selected.contains(class(element).id));
        }
    }
    Failures::from_causes(left_out.causes)
}

pub(super) fn notes(case: Case, by_facet: Vec<Failures>) -> impl Iterator<Item = Note> {
    let left_out = case
        .specification
        .applicability
        .iter()
        .zip(by_facet)
        .filter(|(_, elements)| elements.count > 0);
    left_out.map(move |(facet, elements)| {
        let headline = sentences::left_out(case.specification, facet, elements.count);
        Note::about_elements(NoteKind::ElementsLeftOut, facet.head, headline, elements)
    })
}
