//! The applicability: which elements a specification selects, and which it only just leaves out.

use ids_model::Entity;
use ids_schema::{ClassSet, Version};
use ids_spec::{Facet, FacetKind, Specification};

use crate::case::Case;
use crate::facets;
use crate::grouping::Among;
use crate::index::{Filed, Shelf};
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
        elements = filter(case, facet, Among::Listed(&elements));
    }
    elements
}

/// Those of the elements that match the facet.
pub(crate) fn filter(case: Case, facet: &Facet, elements: Among) -> Vec<Entity> {
    if elements.count() == 0 {
        return Vec::new();
    }
    facets::with_judge(case, facet, Filter { case, elements })
}

/// The selected elements, and what became of the others on the way.
pub(crate) struct Selection<'a> {
    pub elements: Vec<Entity>,
    /// How many elements are left after each facet.
    pub remaining: Vec<usize>,
    /// For each facet, the elements that it leaves out by a near miss, and that no later facet
    /// plainly rules out.
    pub near: Vec<Vec<Entity>>,
    /// Where it started, unless that was the model itself.
    pub shelf: Option<&'a Shelf>,
}

impl<'a> Selection<'a> {
    /// The selection by the facets before the one with this index. A shelf must be of one of those.
    pub fn before(case: Case, end: usize, shelf: Option<&'a Shelf>) -> Selection<'a> {
        let applicability = &case.specification.applicability;
        let mut selection = match shelf {
            Some(shelf) => Selection::from_shelf(case, shelf),
            None => Selection::of_candidates(case),
        };
        for facet in applicability[..end].iter().skip(selection.remaining.len()) {
            let elements = std::mem::take(&mut selection.elements);
            selection.narrow(case, facet, Among::Listed(&elements));
        }
        selection
    }

    fn of_candidates(case: Case) -> Selection<'a> {
        let (elements, facets_met) = candidates(case, case.specification.applicability.first());
        Selection {
            remaining: vec![elements.len(); facets_met],
            near: vec![Vec::new(); facets_met],
            elements,
            shelf: None,
        }
    }

    fn from_shelf(case: Case, shelf: &'a Shelf) -> Selection<'a> {
        let mut selection = Selection {
            elements: Vec::new(),
            remaining: shelf.remaining.clone(),
            near: shelf.near.clone(),
            shelf: Some(shelf),
        };
        let facet = &case.specification.applicability[shelf.facet];
        selection.narrow(case, facet, Among::Filed(&shelf.reaching));
        selection
    }

    fn narrow(&mut self, case: Case, facet: &Facet, reaching: Among) {
        let sift = |elements: Among| facets::with_judge(case, facet, Sift { case, elements });
        for earlier_near in &mut self.near {
            if !earlier_near.is_empty() {
                let sifted = sift(Among::Listed(earlier_near));
                *earlier_near = [sifted.matching, sifted.near].concat();
            }
        }
        let sifted = sift(reaching);
        self.remaining.push(sifted.matching.len());
        self.near.push(sifted.near);
        self.elements = sifted.matching;
    }

    /// The elements that the applicability's facet with this index is asked about.
    pub fn reaching(&self, case: Case, index: usize) -> Vec<Entity> {
        let applicability = &case.specification.applicability;
        match self.shelf {
            Some(shelf) if shelf.facet < index => {
                let filed = Among::Filed(&shelf.reaching);
                let elements = filter(case, &applicability[shelf.facet], filed);
                matching(case, &applicability[shelf.facet + 1..index], elements)
            }
            _ if index > 0 => select_before(case, index),
            _ => candidates(case, applicability.first()).0,
        }
    }

    /// The same elements, if they are filed in that facet's place.
    pub fn filed(&self, index: usize) -> Option<&'a Filed> {
        let shelf = self.shelf.filter(|shelf| shelf.facet == index)?;
        Some(&shelf.reaching)
    }
}

/// The elements that the first facet could match by their class, and how many facets
/// they meet by that alone.
fn candidates(case: Case, first: Option<&Facet>) -> (Vec<Entity>, usize) {
    let (classes, facets_met) = candidate_classes(case, first);
    (case.instances(classes), facets_met)
}

pub(crate) fn starts_by_class_alone(case: Case) -> bool {
    let (_, facets_met) = candidate_classes(case, case.specification.applicability.first());
    facets_met > 0
}

fn candidate_classes(case: Case, first: Option<&Facet>) -> (ClassSet, usize) {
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
    (classes | named_by_type, facets_met)
}
