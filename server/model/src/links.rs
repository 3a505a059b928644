//! IFC's relationship records, turned into edges that start at the element.

use ids_schema::{Class, Relation};
use rayon::prelude::*;

use crate::{Entity, Model};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Link {
    Type,
    PropertySet,
    Material,
    Classification,
    /// From a classification reference to the reference or system above it.
    Source,
    Whole(Relation),
}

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

/// Each entity's edges lie together, from `starts[entity]` up to the next entity's start.
#[derive(Default)]
pub(crate) struct Links {
    starts: Vec<u32>,
    edges: Vec<(Link, Entity)>,
}

type Edge = (Entity, Link, Entity);

impl Links {
    pub fn of(model: &Model) -> Links {
        let schema = model.version.schema();
        let mut jobs = Vec::new();
        for (root, from, to, link) in SOURCES {
            for class in schema.class(root).map_or(&[][..], Class::family) {
                jobs.extend(
                    model
                        .instances(class.id)
                        .chunks(2048)
                        .map(|records| (class, from, to, link, records)),
                );
            }
        }
        let found: Vec<_> = jobs
            .into_par_iter()
            .map(|(class, from, to, link, records)| edges(model, class, [from, to], link, records))
            .collect();

        // A counting sort that fills each entity's run from its end, and so leaves its start behind.
        let mut starts = vec![0u32; model.records.len() + 1];
        found
            .iter()
            .flatten()
            .for_each(|(from, ..)| starts[from.index()] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut edges = vec![(Link::Type, Entity(0)); total as usize];
        for &(from, link, to) in found.iter().flatten().rev() {
            starts[from.index()] -= 1;
            edges[starts[from.index()] as usize] = (link, to);
        }
        Links { starts, edges }
    }

    pub fn all(&self) -> &[(Link, Entity)] {
        &self.edges
    }
}

fn edges(
    model: &Model,
    class: &'static Class,
    ends: [&str; 2],
    link: Link,
    records: &[Entity],
) -> Vec<Edge> {
    let places = ends.map(|name| class.attribute(name).map(|attribute| attribute.index));
    let classifications = model.version.schema().families(&CLASSIFICATIONS);
    let (mut edges, mut ends) = (Vec::new(), [Vec::new(), Vec::new()]);
    for &record in records {
        for (end, place) in ends.iter_mut().zip(places) {
            end.clear();
            end.extend(place.is_none().then_some(record));
        }
        for (index, field) in model.arguments(record).items().enumerate() {
            if let Some(end) = places.iter().position(|&place| place == Some(index)) {
                ends[end].extend(model.targets(field));
            }
        }
        // External references also lead to documents and libraries.
        for &to in ends[1].iter().filter(|&&to| {
            link != Link::Classification || classifications.contains(model.class_id(to))
        }) {
            edges.extend(ends[0].iter().map(|&from| (from, link, to)));
        }
    }
    edges
}

impl Model {
    #[inline]
    pub fn links(&self, entity: Entity) -> &[(Link, Entity)] {
        let starts = &self.links.starts;
        &self.links.edges[starts[entity.index()] as usize..starts[entity.index() + 1] as usize]
    }

    #[inline]
    pub fn linked(&self, entity: Entity, link: Link) -> impl Iterator<Item = Entity> + Clone {
        self.links(entity)
            .iter()
            .filter(move |(kind, _)| *kind == link)
            .map(|(_, target)| *target)
    }

    #[inline]
    pub fn type_of(&self, entity: Entity) -> Option<Entity> {
        self.linked(entity, Link::Type).next()
    }
}
