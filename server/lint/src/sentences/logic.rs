//! Holds the messages about facets that can never be met, can never fail, or stand twice.

use ids_schema::{ClassSet, Relation, Version};
use ids_spec::{Facet, FacetKind, describe, words};

use crate::sentences::lists::any_class;

pub const CONTRADICTS_REQUIREMENT: &str =
    "no element can meet both this and an earlier requirement";
pub const CONTRADICTS_APPLICABILITY: &str =
    "no element can meet both this and a facet of the applicability";
pub const REDUNDANT_REQUIREMENT: &str =
    "this can never fail: the applicability selects only elements that meet it";
pub const REPEATED_FACET: &str = "this repeats an earlier facet";

// The notes at the other place that a message is about.

pub const OTHER_DEMAND: &str = "the other demand";
pub const GUARANTEEING_FACET: &str = "this facet guarantees it";
pub const FIRST_ONE: &str = "the first one";

pub fn contradicts_specification(name: &str) -> String {
    let name = words::quoted(name);
    format!(
        "no element can meet both this and the specification {name}, \
         which selects these elements too"
    )
}

pub fn repeated_identifier(identifier: &str) -> String {
    let identifier = words::name(identifier);
    format!("an earlier specification has the identifier {identifier} too")
}

pub fn impossible_applicability(classes: ClassSet, facet: &Facet, version: Version) -> String {
    let reason = cannot_meet(classes, facet, version);
    format!("{reason}, so nothing is ever selected")
}

pub fn impossible_requirement(classes: ClassSet, facet: &Facet, version: Version) -> String {
    let reason = cannot_meet(classes, facet, version);
    format!("{reason}, so every selected element fails")
}

/// Gives "in IFC4, IFCPROJECT cannot have a material".
fn cannot_meet(classes: ClassSet, facet: &Facet, version: Version) -> String {
    let classes = any_class(classes, version);
    let ability = match &facet.kind {
        FacetKind::Entity(entity) => format!("be {}", describe::named("class", &entity.name)),
        FacetKind::Attribute(attribute) => {
            format!("have {}", describe::named("attribute", &attribute.name))
        }
        FacetKind::Property(_) => "have properties".into(),
        FacetKind::Classification(_) => "be classified".into(),
        FacetKind::Material(_) => "have a material".into(),
        FacetKind::PartOf(part_of) => {
            let verb = Relation::verb_or_general(part_of.relation);
            format!("be {verb} anything")
        }
    };
    format!("in {version}, {classes} cannot {ability}")
}
