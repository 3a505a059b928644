//! Describes a facet as a part of a sentence, such as "must have a material" or "that is external".

use ids_schema::Relation;

use super::entities::entity;
use super::labels::property_name;
use super::unit::unit;
use super::values::{constraint, named, named_like, names};
use crate::cardinality::Cardinality;
use crate::facet::{Classification, Facet, FacetKind, Material, PartOf, Property};
use crate::lexical;
use crate::sentences::facets::{self as say, Predicate};
use crate::specification::Specification;
use crate::words::{from_camel_case, name, with_article};

/// "must have Pset_WallCommon.FireRating, one of EI30, EI60"
pub fn demand(specification: &Specification, facet: &Facet) -> String {
    let when_optional = match facet.kind {
        FacetKind::Material(_) => say::IF_ANY_MATERIAL,
        FacetKind::Classification(_) => say::IF_ANY_CLASSIFICATION,
        _ => say::IF_GIVEN,
    };
    predicate(specification, facet).as_demand(facet.cardinality, when_optional)
}

/// "that is external"
pub fn condition(specification: &Specification, facet: &Facet) -> String {
    match facet.as_property().and_then(as_adjective) {
        Some(condition) => condition,
        None => predicate(specification, facet).as_condition(),
    }
}

/// A property such as `IsExternal` that must be true or false reads best as an adjective.
fn as_adjective(property: &Property) -> Option<String> {
    let word = property.name.single()?.text.strip_prefix("Is")?;
    if property.set.single().is_none() || !word.starts_with(char::is_uppercase) {
        return None;
    }
    let wanted = property.value.as_ref()?.single()?;
    let is_true = lexical::boolean(&wanted.text)?;
    let adjective = name(&from_camel_case(word));
    Some(say::that_is(adjective.trim_matches('"'), is_true))
}

fn predicate(specification: &Specification, facet: &Facet) -> Predicate {
    let with_value = |subject: String| match facet.value() {
        Some(value) => {
            let allowed = constraint(value, unit(specification, facet));
            format!("{subject}, {allowed}")
        }
        None => subject,
    };
    match &facet.kind {
        FacetKind::Entity(wanted) => Predicate::Be(with_article(&entity(wanted))),
        FacetKind::Attribute(attribute) => {
            Predicate::Have(with_value(named(say::ATTRIBUTE, &attribute.name)))
        }
        FacetKind::Property(property) => {
            let subject = property_in_sets(property, facet.cardinality);
            Predicate::Have(match (&property.data_type, &property.value) {
                (Some(data_type), None) => say::as_data_type(&subject, &name(&data_type.text)),
                _ => with_value(subject),
            })
        }
        FacetKind::Classification(wanted) => Predicate::Be(classified(wanted)),
        FacetKind::Material(wanted) => Predicate::Have(material(wanted)),
        FacetKind::PartOf(wanted) => Predicate::Be(part_of(wanted)),
    }
}

/// If several sets match, each of them needs the property, but one is enough to break a ban.
fn property_in_sets(property: &Property, cardinality: Cardinality) -> String {
    if property.set.single().is_some() || cardinality == Cardinality::Prohibited {
        return property_name(property);
    }
    say::in_each_set(
        &named(say::PROPERTY, &property.name),
        &named_like(&property.set),
    )
}

fn classified(classification: &Classification) -> String {
    let Classification { system, value } = classification;
    let code = value.as_ref().map(|code| named(say::CODE, code));
    let system = system.as_ref().map(|system| named(say::SYSTEM, system));
    say::classified(code, system)
}

fn material(material: &Material) -> String {
    match &material.value {
        Some(value) if value.options.is_empty() => named(say::MATERIAL, value),
        Some(value) => say::the_material(&names(value)),
        None => say::SOME_MATERIAL.into(),
    }
}

fn part_of(part_of: &PartOf) -> String {
    let relation = Relation::verb_or_general(part_of.relation);
    say::related_to(relation, &entity(&part_of.entity))
}
