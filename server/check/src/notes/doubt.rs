//! Warns of verdicts that rest on a guess about the model.

use ids_model::{Defect, DefectKind, Entity, Unread};
use ids_schema::{Class, Version};
use ids_spec::{Facet, FacetKind};
use rustc_hash::FxHashSet;

use crate::case::Case;
use crate::index::Filed;
use crate::outcome::{Cause, Failures, Note, NoteKind};
use crate::select::{self, Selection};
use crate::tasks::FindDoubts;
use crate::{facets, sentences};

pub(super) fn notes(case: Case, selection: &Selection) -> Vec<Note> {
    let mut notes = Vec::new();
    if case.model.defects().is_empty() {
        return notes;
    }
    notes.extend(unread_records(case));
    notes.extend(pre_release(case));
    for (index, facet) in case.specification.applicability.iter().enumerate() {
        let elements = in_applicability(case, selection, index);
        notes.extend(about_facet(case, facet, elements));
    }
    for facet in &case.specification.requirements {
        let elements = doubtful(case, facet, None, || selection.elements.clone());
        notes.extend(about_facet(case, facet, elements));
    }
    notes
}

fn about_facet(case: Case, facet: &Facet, elements: Failures) -> Option<Note> {
    if elements.count == 0 {
        return None;
    }
    let headline = sentences::in_doubt(case.specification, facet, elements.count);
    let note = Note::about_elements(NoteKind::VerdictInDoubt, facet.head, headline, elements);
    Some(note)
}

/// An element that a later facet rules out is out whatever the guess.
fn in_applicability(case: Case, selection: &Selection, index: usize) -> Failures {
    let facet = &case.specification.applicability[index];
    let later_facets = &case.specification.applicability[index + 1..];
    let reaching = || selection.reaching(case, index);
    let mut found = doubtful(case, facet, selection.filed(index), reaching);
    let kept = select::matching(case, later_facets, found.elements().collect());
    let kept = FxHashSet::from_iter(kept);
    for cause in &mut found.causes {
        cause.elements.retain(|element| kept.contains(element));
    }
    Failures::from_causes(found.causes)
}

/// The elements that have a doubtful value in the facet's place, or a record that ends before it.
fn doubtful(
    case: Case,
    facet: &Facet,
    filed: Option<&Filed>,
    elements: impl Fn() -> Vec<Entity>,
) -> Failures {
    let by_value = facets::with_judge(
        case,
        facet,
        FindDoubts {
            elements: &elements,
            filed,
        },
    );
    if defect(case, DefectKind::AttributeCount).is_none() || !reads_attributes(facet) {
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

fn reads_attributes(facet: &Facet) -> bool {
    let entity = facet.as_entity();
    facet.as_attribute().is_some() || entity.is_some_and(|it| it.predefined_type.is_some())
}

/// Whether a facet reads an attribute past the end of a record.
/// A record that is too long does no harm, as IFC's versions add their attributes at the end.
fn reads_past_the_end(case: Case, facet: &Facet, element: Entity) -> bool {
    let class = case.model.class(element);
    let attributes = match &facet.kind {
        FacetKind::Attribute(attribute) => attribute.in_class(class),
        FacetKind::Entity(entity) if entity.predefined_type.is_some() => {
            Vec::from_iter(class.attribute("PredefinedType"))
        }
        _ => return false,
    };
    let length = case.model.arguments(element).items().count();
    attributes.iter().any(|attribute| attribute.index >= length)
}

/// Records that the specification might select, if they could be read.
fn unread_records(case: Case) -> Option<Note> {
    let entity = case.specification.entity();
    let mut unread: Vec<&Unread> = case.model.unread().iter().collect();
    if let Some(entity) = entity {
        unread.retain(|records| entity.name.matches_name(&records.class));
    }
    if unread.is_empty() {
        return None;
    }
    let span = entity.map_or(case.specification.head(), |entity| entity.name.span);
    let message = sentences::unread_records(&unread);
    Some(Note::new(NoteKind::VerdictInDoubt, span, message))
}

/// Warns only of new classes. Those that a schema took over unchanged from the one before were the
/// same in its release candidates.
fn pre_release(case: Case) -> Option<Note> {
    let schema_name = &defect(case, DefectKind::PreReleaseSchema)?.example;
    let version = case.model.version();
    let entity = case.specification.entity()?;
    let named = entity.classes(version);
    let class = named
        .classes(version)
        .find(|class| is_new_or_changed(class, version))?;
    let message = sentences::pre_release(schema_name, class);
    Some(Note::new(
        NoteKind::VerdictInDoubt,
        entity.name.span,
        message,
    ))
}

fn is_new_or_changed(class: &'static Class, version: Version) -> bool {
    let attribute_names = |class: &'static Class| {
        let attributes = class.attributes().into_iter();
        attributes.map(|attribute| attribute.name)
    };
    let earlier = Version::ALL.into_iter().rfind(|earlier| *earlier < version);
    let before = earlier.and_then(|earlier| earlier.schema().class(class.name));
    before.is_none_or(|before| !attribute_names(before).eq(attribute_names(class)))
}

fn defect(case: Case<'_>, kind: DefectKind) -> Option<&Defect> {
    let mut defects = case.model.defects().iter();
    defects.find(|defect| defect.kind == kind)
}
