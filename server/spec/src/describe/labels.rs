//! Gives a facet a short label, for outlines and tables.

use super::values::{named, names};
use crate::facet::{Entity, Facet, FacetKind, Property};
use crate::sentences::facets as say;
use crate::value::Value;

/// A facet in a few words: "Pset_WallCommon.FireRating".
pub fn label(facet: &Facet) -> String {
    match &facet.kind {
        FacetKind::Entity(entity) => entity_label(entity),
        FacetKind::Attribute(attribute) => names(&attribute.name),
        FacetKind::Property(property) => property_name(property),
        FacetKind::Classification(classification) => {
            let with_system = followed_by(say::CLASSIFICATION, classification.system.as_ref());
            followed_by(&with_system, classification.value.as_ref())
        }
        FacetKind::Material(material) => followed_by(say::MATERIAL, material.value.as_ref()),
        FacetKind::PartOf(part_of) => format!("{} {}", say::PART_OF, entity_label(&part_of.entity)),
    }
}

/// "Pset_WallCommon.FireRating", or "FireRating in any set"
pub fn property_name(property: &Property) -> String {
    let Property { set, name, .. } = property;
    if set.single().is_some() && name.single().is_some() {
        return format!("{}.{}", names(set), names(name));
    }
    say::in_set(&named(say::PROPERTY, name), &named(say::SET, set))
}

fn entity_label(entity: &Entity) -> String {
    followed_by(&names(&entity.name), entity.predefined_type.as_ref())
}

fn followed_by(start: &str, value: Option<&Value>) -> String {
    match value {
        Some(value) => format!("{start} {}", names(value)),
        None => start.into(),
    }
}
