//! The applicability: which elements a specification selects, and which it only just leaves out.

use ids_model::Entity;
use ids_schema::{ClassSet, Version};
use ids_spec::{Facet, FacetKind, Specification};

use crate::case::Case;
use crate::facets;
use crate::tasks::{Filter, Sift};

/// The classes that a specification may select. A model must keep those that are geometry.
pub fn geometry_needed(specification: &Specification, version: Version) -> ClassSet {
    if let Some(named) = specification.classes(version) {
        return named;
    }
    if specification.applicability.is_empty() {
        return ClassSet::default();
    }
    let mut classes = version.schema().all_classes();
    for facet in &specification.applicability {
        // Geometry has no properties, materials, classifications or wholes.
        classes = classes & classes_that_can_match(facet, version).unwrap_or_default();
    }
    classes
}

/// `None` if the facet does not depend on an element's class.
fn classes_that_can_match(facet: &Facet, version: Version) -> Option<ClassSet> {
    match &facet.kind {
        FacetKind::Entity(entity) => Some(entity.classes(version)),
        FacetKind::Attribute(attribute) => Some(attribute.owners(version)),
        _ => None,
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
            elements = facets::with_judge(
                case,
                facet,
                Filter {
                    elements: &elements,
                },
            );
        }
    }
    elements
}

/// The selected elements, and what became of the others on the way.
pub(crate) struct Selection {
    pub elements: Vec<Entity>,
    /// How many elements are left after each facet.
    pub remaining: Vec<usize>,
    /// For each facet, the elements that it leaves out by a near miss, and that no later facet
    /// plainly rules out.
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
            selection.narrow(case, facet);
        }
        selection
    }

    fn narrow(&mut self, case: Case, facet: &Facet) {
        let sift = |elements: &[Entity]| facets::with_judge(case, facet, Sift { case, elements });
        for earlier_near in &mut self.near {
            if !earlier_near.is_empty() {
                let sifted = sift(earlier_near);
                *earlier_near = [sifted.matching, sifted.near].concat();
            }
        }
        let sifted = sift(&self.elements);
        self.remaining.push(sifted.matching.len());
        self.near.push(sifted.near);
        self.elements = sifted.matching;
    }
}

/// The elements that the first facet could match by their class, and how many facets
/// they meet by that alone.
fn candidates(case: Case, first: Option<&Facet>) -> (Vec<Entity>, usize) {
    let version = case.model.version();
    let classes = first
        .and_then(|facet| classes_that_can_match(facet, version))
        .unwrap_or_else(|| case.all_classes());
    // In IFC2X3, only its type shows that an element of a general class is, say, an air terminal.
    let named_by_type: ClassSet = classes
        .classes(version)
        .flat_map(|class| class.occurrences())
        .flat_map(|occurrence| occurrence.family())
        .collect();
    let entity = first.and_then(Facet::as_entity);
    let asks_only_for_class = entity.is_some_and(|entity| entity.predefined_type.is_none());
    let facets_met = usize::from(asks_only_for_class && named_by_type.is_empty());
    (case.instances(classes | named_by_type), facets_met)
}

/// The elements that the applicability's facet with this index is asked about.
pub(crate) fn reaching(case: Case, index: usize) -> Vec<Entity> {
    if index > 0 {
        return select_before(case, index);
    }
    let (elements, _) = candidates(case, case.specification.applicability.first());
    elements
}
