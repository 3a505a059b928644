//! The applicability: which elements a specification selects, and which it only just leaves out.

use ids_model::Entity;
use ids_schema::{ClassSet, Version};
use ids_spec::{Facet, Specification};

use crate::case::Case;
use crate::facets;
use crate::tasks::{Filter, Sift};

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
        None => specification
            .applicability
            .iter()
            .map(able)
            .fold(all(), |left, able| left & able),
    }
}

/// The elements that a specification selects, class by class.
pub fn select(case: Case) -> Vec<Entity> {
    select_before(case, case.specification.applicability.len())
}

/// The elements that reach the applicability's facet with this index.
pub fn select_before(case: Case, index: usize) -> Vec<Entity> {
    let applicability = &case.specification.applicability[..index];
    let (elements, facets_met) = candidates(case, applicability.first());
    matching(case, &applicability[facets_met..], elements)
}

/// Those of the elements that match all of the facets.
pub(crate) fn matching<'a>(
    case: Case,
    facets: impl IntoIterator<Item = &'a Facet>,
    mut elements: Vec<Entity>,
) -> Vec<Entity> {
    for facet in facets {
        if !elements.is_empty() {
            elements = facets::with_judge(case, facet, Filter(&elements));
        }
    }
    elements
}

pub(crate) struct Selection {
    pub elements: Vec<Entity>,
    /// How many elements are left after each facet.
    pub remaining: Vec<usize>,
    /// For each facet, the elements that it leaves out by a near miss, and that no later facet plainly rules out.
    pub near: Vec<Vec<Entity>>,
}

impl Selection {
    pub fn of(case: Case) -> Selection {
        let applicability = &case.specification.applicability;
        let (elements, facets_met) = candidates(case, applicability.first());
        let mut selection = Selection {
            remaining: vec![elements.len(); facets_met],
            near: vec![Vec::new(); facets_met],
            elements,
        };
        for facet in &applicability[facets_met..] {
            for earlier in selection
                .near
                .iter_mut()
                .filter(|earlier| !earlier.is_empty())
            {
                *earlier = facets::with_judge(case, facet, Sift(case, earlier)).concat();
            }
            let [matching, near] = facets::with_judge(case, facet, Sift(case, &selection.elements));
            selection.remaining.push(matching.len());
            selection.near.push(near);
            selection.elements = matching;
        }
        selection
    }
}

/// The elements that the first facet could match by their class, and how many facets they meet by that alone.
pub(crate) fn candidates(case: Case, first: Option<&Facet>) -> (Vec<Entity>, usize) {
    let version = case.model.version();
    let entity = first.and_then(Facet::as_entity);
    let classes = match (entity, first.and_then(Facet::as_attribute)) {
        (Some(entity), _) => entity.classes(version),
        (_, Some(attribute)) => attribute.owners(version),
        _ => case.all_classes(),
    };
    let occurrences = classes
        .classes(version)
        .flat_map(|class| class.occurrences());
    let named_by_type: ClassSet = occurrences.flat_map(|class| class.family()).collect();
    let is_decided =
        named_by_type.is_empty() && entity.is_some_and(|entity| entity.predefined_type.is_none());
    (
        case.instances(classes | named_by_type),
        usize::from(is_decided),
    )
}
