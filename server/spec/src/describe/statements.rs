//! Describes a specification or a facet in a whole sentence.

use super::clauses::{condition, demand};
use super::entities::{entity, noun};
use super::labels::label;
use super::unit::unit;
use super::values::obligation;
use crate::cardinality::Cardinality;
use crate::facet::{Facet, FacetKind};
use crate::sentences::facets::ELEMENT;
use crate::sentences::specifications as say;
use crate::specification::Specification;
use crate::words::all_of;

/// "Every wall that is external must have Pset_WallCommon.FireRating, one of EI30, EI60."
pub fn specification(specification: &Specification) -> String {
    let subject = subject(specification);
    let mut demands = Vec::new();
    for requirement in &specification.requirements {
        demands.push(demand(specification, requirement));
    }
    match specification.cardinality {
        Cardinality::Prohibited => say::model_must_have_none(&subject),
        Cardinality::Required if demands.is_empty() => say::model_must_have_one(&subject),
        Cardinality::Optional if demands.is_empty() => say::model_may_have_any(&subject),
        _ => say::every(&subject, &demands),
    }
}

/// What one facet demands or selects.
pub fn facet(specification: &Specification, facet: &Facet) -> String {
    if facet.is_requirement {
        return say::every(&subject(specification), &[demand(specification, facet)]);
    }
    let selected = match facet.as_entity() {
        Some(selected) => entity(selected),
        None => format!(
            "{} {}",
            noun(specification),
            condition(specification, facet)
        ),
    };
    say::selects_every(&selected)
}

/// A requirement as a sentence of its own: "Pset_WallCommon.FireRating must be EI60 or EI90".
pub fn rule(specification: &Specification, facet: &Facet) -> String {
    match facet.value() {
        Some(value) if names_one_field(facet) => {
            let obligation = obligation(value, unit(specification, facet));
            say::value_must(&label(facet), facet.cardinality, &obligation)
        }
        _ => say::each_element(&demand(specification, facet)),
    }
}

/// Whether a facet is about exactly one property or attribute, which can then lead the sentence.
fn names_one_field(facet: &Facet) -> bool {
    matches!(facet.kind, FacetKind::Property(_) | FacetKind::Attribute(_))
        && facet.names().all(|name| name.single().is_some())
}

/// A facet of the applicability as a sentence: "to be selected, each must have a material".
pub fn selects(specification: &Specification, facet: &Facet) -> String {
    match facet.as_entity() {
        Some(selected) => say::selects_only(&entity(selected)),
        None => say::to_be_selected(&rule(specification, facet)),
    }
}

/// What the applicability selects: "wall that is external".
pub fn subject(specification: &Specification) -> String {
    let class = specification.entity().map_or(ELEMENT.into(), entity);
    let mut conditions = Vec::new();
    for facet in &specification.applicability {
        if facet.as_entity().is_none() {
            conditions.push(condition(specification, facet));
        }
    }
    let subject = format!("{class} {}", all_of(conditions));
    subject.trim_end().into()
}
