//! Runs a task with the judge for a facet's kind.

use ids_spec::{Facet, FacetKind};

use super::attribute::AttributeJudge;
use super::classification::ClassificationJudge;
use super::entity::EntityJudge;
use super::material::MaterialJudge;
use super::part_of::PartOfJudge;
use super::property::PropertyJudge;
use crate::case::Case;
use crate::grouping::Among;
use crate::judge::Task;
use crate::outcome::Failures;
use crate::tasks::Explain;

pub(crate) fn with_judge<T: Task>(case: Case, facet: &Facet, task: T) -> T::Output {
    match &facet.kind {
        FacetKind::Entity(entity) => task.run(EntityJudge::new(case, entity)),
        FacetKind::Attribute(attribute) => task.run(AttributeJudge::new(case, attribute)),
        FacetKind::Property(property) => {
            task.run(PropertyJudge::new(case, property, facet.cardinality))
        }
        FacetKind::Classification(classification) => {
            task.run(ClassificationJudge::new(case, classification))
        }
        FacetKind::Material(material) => task.run(MaterialJudge::new(case, material)),
        FacetKind::PartOf(part_of) => task.run(PartOfJudge::new(case, part_of, facet.node)),
    }
}

/// The elements that fail a facet, by cause.
pub(crate) fn failures(case: Case, facet: &Facet, elements: Among) -> Failures {
    if elements.count() == 0 {
        return Failures::default();
    }
    let task = Explain {
        case,
        elements,
        cardinality: facet.cardinality,
    };
    with_judge(case, facet, task)
}
