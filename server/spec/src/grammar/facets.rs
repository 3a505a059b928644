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
        maybe(&element(
            "entity",
            help::ENTITY,
            &[],
            Content::Sequence(&ENTITY_PARAMETERS),
        )),
        many(&element(
            "partOf",
            help::PART_OF,
            &[&RELATION],
            Content::Sequence(&PART_OF_PARAMETERS),
        )),
        many(&element(
            "classification",
            help::CLASSIFICATION,
            &[],
            Content::Sequence(&CLASSIFICATION_PARAMETERS),
        )),
        many(&element(
            "attribute",
            help::ATTRIBUTE,
            &[],
            Content::Sequence(&ATTRIBUTE_PARAMETERS),
        )),
        many(&element(
            "property",
            help::PROPERTY,
            &[&DATA_TYPE],
            Content::Sequence(&PROPERTY_PARAMETERS),
        )),
        many(&element(
            "material",
            help::MATERIAL,
            &[],
            Content::Sequence(&MATERIAL_PARAMETERS),
        )),
    ]),
);

pub(super) static REQUIREMENTS: Shape = element(
    "requirements",
    help::REQUIREMENTS,
    &[&DESCRIPTION],
    Content::AnyOrder(&[
        many(&element(
            "entity",
            help::ENTITY,
            &[&INSTRUCTIONS],
            Content::Sequence(&ENTITY_PARAMETERS),
        )),
        many(&element(
            "partOf",
            help::PART_OF,
            &[&RELATION, &PART_CARDINALITY, &INSTRUCTIONS],
            Content::Sequence(&PART_OF_PARAMETERS),
        )),
        many(&element(
            "classification",
            help::CLASSIFICATION,
            &[&CARDINALITY, &URI, &INSTRUCTIONS],
            Content::Sequence(&CLASSIFICATION_PARAMETERS),
        )),
        many(&element(
            "attribute",
            help::ATTRIBUTE,
            &[&CARDINALITY, &INSTRUCTIONS],
            Content::Sequence(&ATTRIBUTE_PARAMETERS),
        )),
        many(&element(
            "property",
            help::PROPERTY,
            &[&DATA_TYPE, &CARDINALITY, &URI, &INSTRUCTIONS],
            Content::Sequence(&PROPERTY_PARAMETERS),
        )),
        many(&element(
            "material",
            help::MATERIAL,
            &[&CARDINALITY, &URI, &INSTRUCTIONS],
            Content::Sequence(&MATERIAL_PARAMETERS),
        )),
    ]),
);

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
