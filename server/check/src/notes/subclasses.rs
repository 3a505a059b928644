//! Elements that would be selected but for being of a subclass.

use ids_model::Entity;
use ids_schema::{Base, Class, ClassSet};
use ids_spec::edits;

use crate::case::Case;
use crate::outcome::{Cause, Failures, Note, NoteKind, Phrase, Remedy};
use crate::{facets, select, sentences};

pub(super) fn note(case: Case) -> Option<Note> {
    let (specification, model, version) = (case.specification, case.model, case.model.version());
    let entity = specification
        .entity()
        .filter(|entity| !entity.name.options.is_empty())?;
    let named = entity.classes(version);
    let subclasses = named
        .classes(version)
        .flat_map(Class::concrete_subclasses)
        .collect::<ClassSet>()
        - named;

    let mut elements = case.instances(subclasses);
    let is_named_by_type = |element: Entity| {
        model
            .alias(element)
            .is_some_and(|alias| named.contains(alias.id))
    };
    elements.retain(|&element| {
        !is_named_by_type(element) && facets::has_predefined_type(model, entity, element)
    });
    let other_facets = specification
        .applicability
        .iter()
        .filter(|facet| facet.as_entity().is_none());
    let elements = select::matching(case, other_facets, elements);

    let runs = elements.chunk_by(|&a, &b| model.class_id(a) == model.class_id(b));
    let found: Vec<_> = runs
        .map(|run| (model.class(run[0]).upper.as_str(), run))
        .collect();
    let classes = || found.iter().map(|(class, _)| *class);
    let edit = edits::add_options(
        case.tree(),
        &entity.name,
        classes(),
        Base::String,
        case.dialect,
    )?;
    let causes = found
        .iter()
        .map(|(class, run)| Cause::plain(Phrase::Are(class.to_string()), run.to_vec()));
    Some(Note {
        kind: NoteKind::SubclassesLeftOut,
        span: entity.name.span,
        message: sentences::subclasses_left_out(
            found.iter().map(|(class, run)| (*class, run.len())),
        ),
        remedies: vec![Remedy {
            title: sentences::add_classes(classes()),
            edits: vec![edit],
        }],
        elements: Failures::from_causes(causes.collect()).into(),
    })
}
