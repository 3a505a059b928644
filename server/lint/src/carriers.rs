//! Finds the classes that IFC lets meet a facet.

use ids_schema::{Class, ClassSet, Relation, Version};
use ids_spec::{Entity, Facet, FacetKind};

const WITH_PROPERTIES: [&str; 4] = [
    "IfcObjectDefinition",
    "IfcMaterialDefinition",
    "IfcMaterial",
    "IfcProfileDef",
];

/// From IFC4 on, these can be classified although they are not under `IfcRoot`.
const CLASSIFIABLE_RESOURCES: [&str; 17] = [
    "IfcActorRole",
    "IfcAppliedValue",
    "IfcApproval",
    "IfcConstraint",
    "IfcContextDependentUnit",
    "IfcConversionBasedUnit",
    "IfcExternalInformation",
    "IfcExternalReference",
    "IfcMaterialDefinition",
    "IfcOrganization",
    "IfcPerson",
    "IfcPersonAndOrganization",
    "IfcPhysicalQuantity",
    "IfcProfileDef",
    "IfcPropertyAbstraction",
    "IfcShapeAspect",
    "IfcTimeSeries",
];

/// The classes that IFC lets meet a facet.
pub(crate) fn carriers(facet: &Facet, version: Version) -> ClassSet {
    let schema = version.schema();
    match &facet.kind {
        FacetKind::Entity(entity) => entity_carriers(entity, version),
        FacetKind::Attribute(attribute) => attribute.owners(version),
        FacetKind::Property(_) => schema.families(&WITH_PROPERTIES),
        FacetKind::Classification(_) if version == Version::Ifc2x3 => {
            schema.families(&["IfcRoot", "IfcMaterial"])
        }
        FacetKind::Classification(_) => {
            schema.families(&["IfcRoot"]) | schema.families(&CLASSIFIABLE_RESOURCES)
        }
        FacetKind::Material(_) => schema.families(&["IfcProduct", "IfcTypeProduct"]),
        FacetKind::PartOf(part_of) => {
            let relation = part_of.relation.unwrap_or(Relation::Aggregates);
            relation.parts(version)
        }
    }
}

/// Whether there are classes on both sides, and none of them is on both.
pub(crate) fn never_meet(left: ClassSet, right: ClassSet) -> bool {
    !left.is_empty() && !right.is_empty() && (left & right).is_empty()
}

fn entity_carriers(entity: &Entity, version: Version) -> ClassSet {
    let named = entity.classes(version);
    if version != Version::Ifc2x3 {
        return named;
    }
    named | named.classes(version).flat_map(twins).collect()
}

/// The other classes that an IFC2X3 element of this class may count as. One element can be both a
/// flow terminal and, through its type, an air terminal.
fn twins(class: &'static Class) -> impl Iterator<Item = &'static Class> {
    let is_alias = move |candidate: &&Class| {
        !class.is_alias
            && candidate
                .occurrences()
                .any(|occurrence| class.is_under(occurrence))
    };
    let aliases = class.version.schema().classes().iter().filter(is_alias);
    aliases.chain(class.occurrences())
}
