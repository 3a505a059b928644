//! Turns IFC's relationship records into links that start at the element.

use ids_schema::{Class, ClassId, ClassSet, Relation};

use super::piece::{Piece, by_column, present_family};
use crate::entity::Entity;
use crate::index::links::{Batch, Link, Links};
use crate::model::Model;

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

pub(super) struct LinkReader {
    sources: Vec<Source>,
    classifications: ClassSet,
}

/// A class whose records give links.
struct Source {
    class: ClassId,
    /// Where its records name the start and the end of a link. No place means the record itself.
    places: [Option<usize>; 2],
    link: Link,
}

/// The edges of one piece, source by source.
pub(super) type Edges = Vec<Batch>;

impl LinkReader {
    pub fn new(model: &Model) -> LinkReader {
        let mut sources = Vec::new();
        for (root, from, to, link) in SOURCES {
            sources.extend(present_family(model, root).map(|class| Source {
                class: class.id,
                places: [from, to].map(|name| place_of(class, name)),
                link,
            }));
        }
        LinkReader {
            sources,
            classifications: model.version.schema().families(&CLASSIFICATIONS),
        }
    }

    pub fn read(&self, piece: &Piece) -> Edges {
        let sources = self.sources.iter();
        sources.map(|source| self.edges(piece, source)).collect()
    }

    pub fn finish(&self, model: &Model, pieces: Vec<Edges>) -> Links {
        let batches = by_column(pieces, self.sources.len()).into_iter().flatten();
        Links::new(model.entity_count(), &Vec::from_iter(batches))
    }

    fn edges(&self, piece: &Piece, source: &Source) -> Batch {
        let (model, link) = (piece.model, source.link);
        // External references also lead to documents and libraries.
        let is_fitting = |&&target: &&Entity| {
            link != Link::Classification || self.classifications.contains(model.class_id(target))
        };
        let mut edges = Vec::new();
        let mut ends = [Vec::new(), Vec::new()];
        for &record in piece.instances(source.class) {
            read_ends(model, record, source.places, &mut ends);
            let [origins, targets] = &ends;
            for &target in targets.iter().filter(is_fitting) {
                edges.extend(origins.iter().map(|&origin| (origin, target)));
            }
        }
        edges.shrink_to_fit();
        Batch { link, edges }
    }
}

fn place_of(class: &'static Class, attribute: &str) -> Option<usize> {
    Some(class.attribute(attribute)?.index)
}

/// Fills `ends` with the entities that a record names at two places.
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
