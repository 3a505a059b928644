//! Describes the applicability, the requirements and the facets in them.

use ids_schema::Relation;

use super::builders::{element, many, maybe, one, optional};
use super::shape::{AttributeShape, Child, Content, Format, Shape};
use super::values::parameter;
use crate::sentences::help;

pub(super) static APPLICABILITY: Shape = element(
    "applicability",
    help::APPLICABILITY,
    &[
        &optional("minOccurs", Format::Occurs, help::MIN_OCCURS),
        &optional("maxOccurs", Format::Occurs, help::MAX_OCCURS),
    ],
    Content::Sequence(&[
        maybe(&entity(&[])),
        many(&part_of(&[&RELATION])),
        many(&classification(&[])),
        many(&attribute(&[])),
        many(&property(&[&DATA_TYPE])),
        many(&material(&[])),
    ]),
);

pub(super) static REQUIREMENTS: Shape = element(
    "requirements",
    help::REQUIREMENTS,
    &[&DESCRIPTION],
    Content::AnyOrder(&[
        many(&entity(&[&INSTRUCTIONS])),
        many(&part_of(&[&RELATION, &PART_CARDINALITY, &INSTRUCTIONS])),
        many(&classification(&[&CARDINALITY, &URI, &INSTRUCTIONS])),
        many(&attribute(&[&CARDINALITY, &INSTRUCTIONS])),
        many(&property(&[&DATA_TYPE, &CARDINALITY, &URI, &INSTRUCTIONS])),
        many(&material(&[&CARDINALITY, &URI, &INSTRUCTIONS])),
    ]),
);

// A facet holds the same children in both places, but takes more attributes as a requirement.

const fn entity(attributes: &'static [&AttributeShape]) -> Shape {
    let content = Content::Sequence(&ENTITY_PARAMETERS);
    element("entity", help::ENTITY, attributes, content)
}

const fn part_of(attributes: &'static [&AttributeShape]) -> Shape {
    let content = Content::Sequence(&PART_OF_PARAMETERS);
    element("partOf", help::PART_OF, attributes, content)
}

const fn classification(attributes: &'static [&AttributeShape]) -> Shape {
    let content = Content::Sequence(&CLASSIFICATION_PARAMETERS);
    element("classification", help::CLASSIFICATION, attributes, content)
}

const fn attribute(attributes: &'static [&AttributeShape]) -> Shape {
    let content = Content::Sequence(&ATTRIBUTE_PARAMETERS);
    element("attribute", help::ATTRIBUTE, attributes, content)
}

const fn property(attributes: &'static [&AttributeShape]) -> Shape {
    let content = Content::Sequence(&PROPERTY_PARAMETERS);
    element("property", help::PROPERTY, attributes, content)
}

const fn material(attributes: &'static [&AttributeShape]) -> Shape {
    let content = Content::Sequence(&MATERIAL_PARAMETERS);
    element("material", help::MATERIAL, attributes, content)
}

pub(super) static DESCRIPTION: AttributeShape =
    optional("description", Format::Text, help::DESCRIPTION);

pub(super) static INSTRUCTIONS: AttributeShape =
    optional("instructions", Format::Text, help::INSTRUCTIONS);

static URI: AttributeShape = optional("uri", Format::Text, help::URI);

static DATA_TYPE: AttributeShape = optional("dataType", Format::DataType, help::DATA_TYPE);

static CARDINALITY: AttributeShape = optional(
    "cardinality",
    Format::OneOf(&["required", "optional", "prohibited"]),
    help::CARDINALITY,
);

static PART_CARDINALITY: AttributeShape = optional(
    "cardinality",
    Format::OneOf(&["required", "prohibited"]),
    help::PART_CARDINALITY,
);

static RELATION: AttributeShape = optional(
    "relation",
    Format::OneOf(&[
        Relation::Aggregates.name(),
        Relation::Group.name(),
        Relation::Contained.name(),
        Relation::Nests.name(),
        Relation::VoidsFills.name(),
    ]),
    help::RELATION,
);

static ENTITY_PARAMETERS: [Child; 2] = [
    one(&parameter("name", help::CLASS_NAME)),
    maybe(&parameter("predefinedType", help::PREDEFINED_TYPE)),
];

static PART_OF_PARAMETERS: [Child; 1] = [one(&element(
    "entity",
    help::WHOLE,
    &[],
    Content::Sequence(&ENTITY_PARAMETERS),
))];

static CLASSIFICATION_PARAMETERS: [Child; 2] = [
    maybe(&parameter("value", help::CLASSIFICATION_CODE)),
    one(&parameter("system", help::CLASSIFICATION_SYSTEM)),
];

static ATTRIBUTE_PARAMETERS: [Child; 2] =
    [one(&parameter("name", help::ATTRIBUTE_NAME)), maybe(&VALUE)];

static PROPERTY_PARAMETERS: [Child; 3] = [
    one(&parameter("propertySet", help::PROPERTY_SET)),
    one(&parameter("baseName", help::PROPERTY_NAME)),
    maybe(&VALUE),
];

static MATERIAL_PARAMETERS: [Child; 1] = [maybe(&parameter("value", help::MATERIAL_NAME))];

static VALUE: Shape = parameter("value", help::VALUE);
