//! One file for each facet: when an element matches, what it has instead, and what nearly matches.

mod attribute;
mod classification;
mod entity;
mod material;
mod part_of;
mod property;

use ids_model::Entity;
use ids_spec::{Facet, FacetKind};

pub(crate) use entity::has_predefined_type;

use crate::case::Case;
use crate::judge::Task;
use crate::outcome::Failures;
use crate::tasks::Explain;

pub(crate) fn with_judge<T: Task>(case: Case, facet: &Facet, task: T) -> T::Output {
    match &facet.kind {
        FacetKind::Entity(facet) => task.run(entity::EntityJudge::new(case, facet)),
        FacetKind::Attribute(facet) => task.run(attribute::AttributeJudge::new(case, facet)),
        FacetKind::Property(its) => {
            task.run(property::PropertyJudge::new(case, its, facet.cardinality))
        }
        FacetKind::Classification(facet) => {
            task.run(classification::ClassificationJudge::new(case, facet))
        }
        FacetKind::Material(facet) => task.run(material::MaterialJudge::new(case, facet)),
        FacetKind::PartOf(part_of) => {
            task.run(part_of::PartOfJudge::new(case, part_of, facet.node))
        }
    }
}

pub(crate) fn failures(case: Case, facet: &Facet, elements: &[Entity]) -> Failures {
    if elements.is_empty() {
        Failures::default()
    } else {
        with_judge(case, facet, Explain(case, elements, facet.cardinality))
    }
}
