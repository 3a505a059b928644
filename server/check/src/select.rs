//! The applicability.

use ids_model::{Entity, Model};
use ids_schema::{ClassSet, Version};
use ids_spec::{Facet, Specification};

use crate::judge::Filter;
use crate::{Case, facets};

/// The classes that a specification may select. A model must keep those that are geometry.
pub fn geometry_needed(specification: &Specification, version: Version) -> ClassSet {
    let all = || version.schema().classes().iter().collect();
    let able = |facet: &Facet| match (facet.as_entity(), facet.as_attribute()) {
        (Some(entity), _) => entity.classes(version),
        (_, Some(attribute)) => attribute.owners(version),
        // Geometry has no properties, materials, classifications or wholes.
        _ => ClassSet::default(),
    };
    match specification.classes(version) {
        Some(named) => named,
        None if specification.applicability.is_empty() => ClassSet::default(),
        None => specification.applicability.iter().map(able).fold(all(), |left, able| left & able),
    }
}

/// The elements that a specification selects, class by class.
pub fn select(case: Case) -> Vec<Entity> {
    narrow(case, case.specification.applicability.len()).0
}

/// The elements that reach the applicability's facet with this index.
pub fn select_before(case: Case, index: usize) -> Vec<Entity> {
    narrow(case, index).0
}

/// The elements after the first `facets` of the applicability, and how many are left after each.
pub(crate) fn narrow(case: Case, facets: usize) -> (Vec<Entity>, Vec<usize>) {
    let (applicability, version) = (&case.specification.applicability[..facets], case.model.version());
    let first = applicability.first();
    let mut classes = match (first.and_then(Facet::as_entity), first.and_then(Facet::as_attribute)) {
        (Some(entity), _) => entity.classes(version),
        (_, Some(attribute)) => attribute.owners(version),
        _ => version.schema().classes().iter().collect(),
    };
    let occurrences = classes.classes(version).filter(|class| class.is_alias).filter_map(|class| class.parent());
    let typed: ClassSet = occurrences.flat_map(|class| class.family()).collect();
    let is_decided =
        typed.is_empty() && first.and_then(Facet::as_entity).is_some_and(|entity| entity.predefined_type.is_none());
    classes = classes | typed;

    let (mut elements, mut remaining) = (instances(case.model, classes), Vec::new());
    for facet in applicability {
        if !(is_decided && remaining.is_empty()) {
            elements = facets::with_judge(case, facet, Filter(&elements));
        }
        remaining.push(elements.len());
    }
    (elements, remaining)
}

pub(crate) fn instances(model: &Model, classes: ClassSet) -> Vec<Entity> {
    classes.classes(model.version()).map(|class| model.instances(class.id)).collect::<Vec<_>>().concat()
}
