//! Turns IFC's relationship records into links that start at the element.

use ids_schema::{Class, Relation};
use rayon::prelude::*;

use crate::entity::Entity;
use crate::index::links::{Edge, Link, Links};
use crate::model::Model;

/// How many records a thread takes at a time.
const CHUNK: usize = 2048;

/// Stands for the record itself, in place of an attribute.
const ITSELF: &str = "";

/// A class, the attribute that links start from, the one that they lead to, and their kind.
const SOURCES: [(&str, &str, &str, Link); 19] = [
    (
        "IfcRelDefinesByType",
        "RelatedObjects",
        "RelatingType",
        Link::Type,
    ),
    (
        "IfcTypeObject",
        ITSELF,
        "HasPropertySets",
        Link::PropertySet,
    ),
    (
        "IfcRelDefinesByProperties",
        "RelatedObjects",
        "RelatingPropertyDefinition",
        Link::PropertySet,
    ),
    (
        "IfcRelOverridesProperties",
        "RelatedObjects",
        ITSELF,
        Link::PropertySet,
    ),
    (
        "IfcMaterialProperties",
        "Material",
        ITSELF,
        Link::PropertySet,
    ),
    (
        "IfcProfileProperties",
        "ProfileDefinition",
        ITSELF,
        Link::PropertySet,
    ),
    (
        "IfcRelAssociatesMaterial",
        "RelatedObjects",
        "RelatingMaterial",
        Link::Material,
    ),
    (
        "IfcRelAssociatesClassification",
        "RelatedObjects",
        "RelatingClassification",
        Link::Classification,
    ),
    (
        "IfcExternalReferenceRelationship",
        "RelatedResourceObjects",
        "RelatingReference",
        Link::Classification,
    ),
    (
        "IfcMaterialClassificationRelationship",
        "ClassifiedMaterial",
        "MaterialClassifications",
        Link::Classification,
    ),
    (
        "IfcClassificationReference",
        ITSELF,
        "ReferencedSource",
        Link::Source,
    ),
    ("IfcClassificationItem", "Notation", ITSELF, Link::Source),
    (
        "IfcClassificationItemRelationship",
        "RelatedItems",
        "RelatingItem",
        Link::Source,
    ),
    (
        "IfcRelAggregates",
        "RelatedObjects",
        "RelatingObject",
        Link::Whole(Relation::Aggregates),
    ),
    (
        "IfcRelNests",
        "RelatedObjects",
        "RelatingObject",
        Link::Whole(Relation::Nests),
    ),
    (
        "IfcRelAssignsToGroup",
        "RelatedObjects",
        "RelatingGroup",
        Link::Whole(Relation::Group),
    ),
    (
        "IfcRelContainedInSpatialStructure",
        "RelatedElements",
        "RelatingStructure",
        Link::Whole(Relation::Contained),
    ),
    (
        "IfcRelVoidsElement",
        "RelatedOpeningElement",
        "RelatingBuildingElement",
        Link::Whole(Relation::VoidsFills),
    ),
    (
        "IfcRelFillsElement",
        "RelatedBuildingElement",
        "RelatingOpeningElement",
        Link::Whole(Relation::VoidsFills),
    ),
];

const CLASSIFICATIONS: [&str; 4] = [
    "IfcClassification",
    "IfcClassificationReference",
    "IfcClassificationNotation",
    "IfcClassificationNotationFacet",
];

pub(super) fn read(model: &Model) -> Links {
    let schema = model.version.schema();
    let mut jobs = Vec::new();
    for (root, from, to, link) in SOURCES {
        for class in schema.class(root).map_or(&[][..], Class::family) {
            for records in model.instances(class.id).chunks(CHUNK) {
                jobs.push((class, [from, to], link, records));
            }
        }
    }
    let batches: Vec<_> = jobs
        .into_par_iter()
        .map(|(class, attributes, link, records)| edges(model, class, attributes, link, records))
        .collect();
    Links::new(model.entity_count(), &batches)
}

/// The edges that records of one class give, from the first attribute to the second.
fn edges(
    model: &Model,
    class: &'static Class,
    attributes: [&str; 2],
    link: Link,
    records: &[Entity],
) -> Vec<Edge> {
    let places = attributes.map(|name| class.attribute(name).map(|attribute| attribute.index));
    let classifications = model.version.schema().families(&CLASSIFICATIONS);
    let mut edges = Vec::new();
    let mut ends = [Vec::new(), Vec::new()];
    for &record in records {
        read_ends(model, record, places, &mut ends);
        let [origins, targets] = &ends;
        for &target in targets {
            // External references also lead to documents and libraries.
            if link == Link::Classification && !classifications.contains(model.class_id(target)) {
                continue;
            }
            edges.extend(origins.iter().map(|&origin| (origin, link, target)));
        }
    }
    edges
}

/// Fills `ends` with the entities that a record names at two places.
/// No place means the record itself.
#[inline]
fn read_ends(
    model: &Model,
    record: Entity,
    places: [Option<usize>; 2],
    ends: &mut [Vec<Entity>; 2],
) {
    for (end, place) in ends.iter_mut().zip(places) {
        end.clear();
        if place.is_none() {
            end.push(record);
        }
    }
    for (index, field) in model.arguments(record).items().enumerate() {
        if let Some(end) = places.iter().position(|&place| place == Some(index)) {
            ends[end].extend(model.targets(field));
        }
    }
}
