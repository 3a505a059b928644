//! Warns of elements that are left out only because they are of a subclass.

use ids_model::Entity;
use ids_schema::{Base, Class, ClassSet};
use ids_spec::edits;

use crate::case::Case;
use crate::grouping::Among;
use crate::index::Shelf;
use crate::outcome::{Cause, Failures, Note, NoteKind, Remedy};
use crate::sentences::{self, Phrase};
use crate::{facets, select};

pub(super) fn note(case: Case, shelf: Option<&Shelf>) -> Option<Note> {
    let entity = listing_facet(case)?;
    let model = case.model;
    let elements = left_out(case, entity, case.specification.applicability.len(), shelf);
    let mut counts = Vec::new();
    let mut causes = Vec::new();
    for of_one_class in
        elements.chunk_by(|&left, &right| model.class_id(left) == model.class_id(right))
    {
        let class = model.class(of_one_class[0]).upper.as_str();
        counts.push((class, of_one_class.len()));
        let phrase = Phrase::Are(class.into());
        causes.push(Cause::plain(phrase, of_one_class.to_vec()));
    }

    let classes = || counts.iter().map(|&(class, _)| class);
    let tree = case.tree();
    let edit = edits::add_options(tree, &entity.name, classes(), Base::String, case.dialect)?;
    let remedy = Remedy {
        title: sentences::add_classes(classes()),
        edits: vec![edit],
    };
    Some(Note {
        kind: NoteKind::SubclassesLeftOut,
        span: entity.name.span,
        message: sentences::subclasses_left_out(counts.into_iter()),
        remedies: vec![remedy],
        elements: Failures::from_causes(causes).into(),
    })
}

/// The entity facet, if it lists its classes.
fn listing_facet(case: Case<'_>) -> Option<&ids_spec::Entity> {
    let entity = case.specification.entity();
    entity.filter(|entity| !entity.name.options.is_empty())
}

/// The elements of subclasses that the facet with this index would be asked about.
/// `None` unless it is another kind of facet, and the entity facet comes first.
pub(crate) fn subclasses_reaching(
    case: Case,
    index: usize,
    shelf: Option<&Shelf>,
) -> Option<Vec<Entity>> {
    let is_entity = |index: usize| {
        case.specification.applicability[index]
            .as_entity()
            .is_some()
    };
    let entity = listing_facet(case).filter(|_| is_entity(0) && !is_entity(index))?;
    Some(left_out(case, entity, index, shelf))
}

/// The elements of subclasses that meet all the other facets before `end`, class by class.
fn left_out(
    case: Case,
    entity: &ids_spec::Entity,
    end: usize,
    shelf: Option<&Shelf>,
) -> Vec<Entity> {
    let applicability = &case.specification.applicability[..end];
    let filed = shelf.and_then(|shelf| Some((shelf.facet, shelf.of_subclasses.as_ref()?)));
    let (elements, rest) = match filed {
        Some((index, filed)) => {
            let elements = select::filter(case, &applicability[index], Among::Filed(filed));
            (elements, &applicability[index + 1..])
        }
        None => (of_subclasses(case, entity), applicability),
    };
    let other_facets = rest.iter().filter(|facet| facet.as_entity().is_none());
    select::matching(case, other_facets, elements)
}

/// The elements that would meet the entity facet, if it named their subclass.
fn of_subclasses(case: Case, entity: &ids_spec::Entity) -> Vec<Entity> {
    let model = case.model;
    let named = entity.classes(model.version());
    let subclasses: ClassSet = named
        .classes(model.version())
        .flat_map(Class::concrete_subclasses)
        .collect();

    let mut elements = case.instances(subclasses - named);
    elements.retain(|&element| {
        let alias = model.alias(element);
        let is_named_by_type = alias.is_some_and(|alias| named.contains(alias.id));
        !is_named_by_type && facets::has_predefined_type(model, entity, element)
    });
    elements
}
