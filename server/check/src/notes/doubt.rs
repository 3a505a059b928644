//! Verdicts that rest on a guess about the model.

use ids_model::{DefectKind, Entity, Unread};
use ids_schema::{Class, Version};
use ids_spec::Facet;
use rustc_hash::FxHashSet;

use crate::case::Case;
use crate::outcome::{Cause, Failures, Note, NoteKind};
use crate::select::{self, Selection};
use crate::tasks::Doubt;
use crate::{facets, sentences};

pub(super) fn notes(case: Case, selection: &Selection) -> Vec<Note> {
    if case.model.defects().is_empty() {
        return Vec::new();
    }
    let specification = case.specification;
    let of_applicability = (0..)
        .zip(&specification.applicability)
        .map(|(index, facet)| (facet, in_applicability(case, index)));
    let of_requirements = specification
        .requirements
        .iter()
        .map(|facet| (facet, doubtful(case, facet, || selection.elements.clone())));

    let mut notes = Vec::from_iter(unread_records(case).into_iter().chain(pre_release(case)));
    for (facet, elements) in of_applicability
        .chain(of_requirements)
        .filter(|(_, elements)| elements.count > 0)
    {
        let headline = sentences::in_doubt(specification, facet, elements.count);
        notes.push(Note::about_elements(
            NoteKind::VerdictInDoubt,
            facet.head,
            headline,
            elements,
        ));
    }
    notes
}

/// An element that a later facet rules out is out whatever the guess.
fn in_applicability(case: Case, index: usize) -> Failures {
    let applicability = &case.specification.applicability;
    let reaching = || match index {
        0 => select::candidates(case, applicability.first()).0,
        _ => select::select_before(case, index),
    };
    let mut found = doubtful(case, &applicability[index], reaching);
    let kept = FxHashSet::from_iter(select::matching(
        case,
        &applicability[index + 1..],
        found.elements().collect(),
    ));
    for cause in &mut found.causes {
        cause.elements.retain(|element| kept.contains(element));
    }
    Failures::from_causes(found.causes)
}

fn doubtful(case: Case, facet: &Facet, elements: impl Fn() -> Vec<Entity>) -> Failures {
    let by_value = facets::with_judge(case, facet, Doubt(&elements));
    if !has_defect(case, DefectKind::AttributeCount) {
        return by_value;
    }
    let known = FxHashSet::from_iter(by_value.elements());
    let mut irregular = elements();
    irregular
        .retain(|element| !known.contains(element) && reads_past_the_end(case, facet, *element));
    let mut causes = by_value.causes;
    causes.push(Cause::plain(sentences::record_too_short(), irregular));
    Failures::from_causes(causes)
}

/// Whether a facet reads an attribute past the end of a record. In one that is too long, the attributes stay in
/// their places, as IFC's versions add theirs at the end.
fn reads_past_the_end(case: Case, facet: &Facet, element: Entity) -> bool {
    let class = case.model.class(element);
    let read = match (facet.as_attribute(), facet.as_entity()) {
        (Some(facet), _) => facet.in_class(class),
        (_, Some(facet)) if facet.predefined_type.is_some() => {
            Vec::from_iter(class.attribute("PredefinedType"))
        }
        _ => return false,
    };
    let written = case.model.arguments(element).items().count();
    read.iter().any(|attribute| attribute.index >= written)
}

/// Records that the specification might select, if they could be read.
fn unread_records(case: Case) -> Option<Note> {
    let entity = case.specification.entity();
    let could_be_selected =
        |unread: &&Unread| entity.is_none_or(|entity| entity.name.matches_name(&unread.class));
    let unread: Vec<_> = case
        .model
        .unread()
        .iter()
        .filter(could_be_selected)
        .collect();
    let span = entity.map_or(case.specification.head(), |entity| entity.name.span);
    (!unread.is_empty()).then(|| {
        Note::new(
            NoteKind::VerdictInDoubt,
            span,
            sentences::unread_records(&unread),
        )
    })
}

/// The classes that a schema took over unchanged from the one before were the same in its release candidates.
fn pre_release(case: Case) -> Option<Note> {
    let defect = case
        .model
        .defects()
        .iter()
        .find(|defect| defect.kind == DefectKind::PreReleaseSchema)?;
    let (version, entity) = (case.model.version(), case.specification.entity()?);
    let earlier = Version::ALL.into_iter().rfind(|earlier| *earlier < version);
    let names = |class: &'static Class| {
        class
            .attributes()
            .into_iter()
            .map(|attribute| attribute.name)
    };
    let is_new = |class: &&'static Class| {
        let before = earlier.and_then(|earlier| earlier.schema().class(class.name));
        before.is_none_or(|before| !names(before).eq(names(class)))
    };
    let class = entity.classes(version).classes(version).find(is_new)?;
    Some(Note::new(
        NoteKind::VerdictInDoubt,
        entity.name.span,
        sentences::pre_release(&defect.example, class),
    ))
}

fn has_defect(case: Case, kind: DefectKind) -> bool {
    case.model
        .defects()
        .iter()
        .any(|defect| defect.kind == kind)
}
