//! The one description of IDS 1.0's elements and attributes. Validation, completion, hover and fixes read it.

use ids_schema::Relation;
use ids_syntax::{Kind, Node};

#[derive(Debug)]
pub struct Shape {
    pub name: &'static str,
    /// Whether it is in XML Schema's namespace, not that of IDS.
    pub is_xs: bool,
    pub help: &'static str,
    pub attributes: &'static [&'static AttributeShape],
    pub content: Content,
}

#[derive(Debug)]
pub enum Content {
    Text(Format),
    /// The children in this order.
    Sequence(&'static [Child]),
    AnyOrder(&'static [Child]),
    /// Exactly one of the children.
    Choice(&'static [Child]),
    Anything,
}

#[derive(Debug)]
pub struct Child {
    pub shape: &'static Shape,
    pub is_required: bool,
    pub repeats: bool,
}

#[derive(Debug)]
pub struct AttributeShape {
    pub name: &'static str,
    pub help: &'static str,
    pub is_required: bool,
    pub format: Format,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Text,
    Email,
    Date,
    OneOf(&'static [&'static str]),
    Versions,
    DataType,
    Base,
    Occurs,
}

impl Shape {
    pub fn children(&self) -> &'static [Child] {
        match self.content {
            Content::Sequence(children)
            | Content::AnyOrder(children)
            | Content::Choice(children) => children,
            Content::Text(_) | Content::Anything => &[],
        }
    }

    /// A child's index in [`Shape::children`].
    pub fn rank(&self, name: &str) -> Option<usize> {
        self.children()
            .iter()
            .position(|child| child.shape.name == name)
    }

    /// A child must come before those with a higher number. `None` if it may stand anywhere.
    pub fn order(&self, name: &str) -> Option<usize> {
        match self.content {
            Content::Sequence(_) => self.rank(self.modern_name(name)),
            Content::AnyOrder(_) if self.name == "restriction" => {
                Some(usize::from(name != "annotation"))
            }
            _ => None,
        }
    }

    pub fn child(&self, name: &str) -> Option<&'static Shape> {
        self.rank(name).map(|rank| self.children()[rank].shape)
    }

    pub fn attribute(&self, name: &str) -> Option<&'static AttributeShape> {
        self.attributes
            .iter()
            .copied()
            .find(|attribute| attribute.name == name)
    }

    pub fn is_facet(&self) -> bool {
        REQUIREMENTS.rank(self.name).is_some()
    }

    /// Whether it holds a `simpleValue` or a restriction.
    pub fn is_parameter(&self) -> bool {
        matches!(self.content, Content::Choice(_))
    }

    /// The name that IDS 1.0 has for a child, which differs from the written one in a draft.
    pub fn modern_name<'a>(&self, written: &'a str) -> &'a str {
        if (self.name, written) == ("property", "name") {
            "baseName"
        } else {
            written
        }
    }

    /// The shape of an element in its place, or `None` if it has no place there.
    pub fn of(node: Node) -> Option<&'static Shape> {
        match node.parent() {
            None => [&IDS, &SPECIFICATION]
                .into_iter()
                .find(|shape| shape.name == node.name()),
            Some(parent) => {
                Shape::of(parent).and_then(|shape| shape.child(shape.modern_name(node.name())))
            }
        }
    }
}

/// An element's children with their names, counting the specifications that stand in the frame.
pub fn named_children(node: Node<'_>) -> impl Iterator<Item = (Node<'_>, &str)> + Clone {
    node.children().filter_map(|child| match child.kind() {
        Kind::Element => Some((child, child.name())),
        Kind::Part(_) => Some((child, "specification")),
        _ => None,
    })
}

const fn element(
    name: &'static str,
    help: &'static str,
    attributes: &'static [&AttributeShape],
    content: Content,
) -> Shape {
    Shape {
        name,
        is_xs: false,
        help,
        attributes,
        content,
    }
}

const fn xs(
    name: &'static str,
    help: &'static str,
    attributes: &'static [&AttributeShape],
    content: Content,
) -> Shape {
    Shape {
        is_xs: true,
        ..element(name, help, attributes, content)
    }
}

const fn text(name: &'static str, help: &'static str) -> Shape {
    element(name, help, &[], Content::Text(Format::Text))
}

const fn parameter(name: &'static str, help: &'static str) -> Shape {
    element(name, help, &[], Content::Choice(&VALUE_FORMS))
}

const fn listed(name: &'static str, help: &'static str) -> Shape {
    xs(
        name,
        help,
        &LISTED_ATTRIBUTES,
        Content::Sequence(&ANNOTATED),
    )
}

const fn limit(name: &'static str, help: &'static str) -> Shape {
    xs(name, help, &LIMIT_ATTRIBUTES, Content::Sequence(&ANNOTATED))
}

const fn one(shape: &'static Shape) -> Child {
    Child {
        shape,
        is_required: true,
        repeats: false,
    }
}

const fn maybe(shape: &'static Shape) -> Child {
    Child {
        shape,
        is_required: false,
        repeats: false,
    }
}

const fn many(shape: &'static Shape) -> Child {
    Child {
        shape,
        is_required: false,
        repeats: true,
    }
}

const fn optional(name: &'static str, format: Format, help: &'static str) -> AttributeShape {
    AttributeShape {
        name,
        help,
        is_required: false,
        format,
    }
}

const fn required(name: &'static str, format: Format, help: &'static str) -> AttributeShape {
    AttributeShape {
        name,
        help,
        is_required: true,
        format,
    }
}

pub static IDS: Shape = element(
    "ids",
    "An Information Delivery Specification: what an IFC model must hold.",
    &[],
    Content::Sequence(&[one(&INFO), one(&SPECIFICATIONS)]),
);

static INFO: Shape = element(
    "info",
    "Describes this file. Nothing in it is checked against a model.",
    &[],
    Content::Sequence(&[
        one(&text("title", "The name of this set of requirements.")),
        maybe(&text("copyright", "Who holds the rights to this file.")),
        maybe(&text(
            "version",
            "The revision of this file, in your own numbering.",
        )),
        maybe(&text("description", "What these requirements cover.")),
        maybe(&element(
            "author",
            "The author's email address.",
            &[],
            Content::Text(Format::Email),
        )),
        maybe(&element(
            "date",
            "The day of issue, as in 2025-03-31.",
            &[],
            Content::Text(Format::Date),
        )),
        maybe(&text("purpose", "What the information is needed for.")),
        maybe(&text(
            "milestone",
            "The project stage at which the information is due.",
        )),
    ]),
);

static SPECIFICATIONS: Shape = element(
    "specifications",
    "The list of specifications. A model passes when it passes each of them.",
    &[],
    Content::Sequence(&[Child {
        shape: &SPECIFICATION,
        is_required: true,
        repeats: true,
    }]),
);

pub static SPECIFICATION: Shape = element(
    "specification",
    "One rule: the applicability selects elements, and each of them must meet the requirements.",
    &[
        &required("name", Format::Text, "The name that reports show."),
        &required(
            "ifcVersion",
            Format::Versions,
            "The IFC versions that the names here are written for. It never changes a verdict.",
        ),
        &optional(
            "identifier",
            Format::Text,
            "A short code to refer to this specification by.",
        ),
        &DESCRIPTION,
        &INSTRUCTIONS,
    ],
    Content::Sequence(&[one(&APPLICABILITY), maybe(&REQUIREMENTS)]),
);

static DESCRIPTION: AttributeShape = optional(
    "description",
    Format::Text,
    "Why this information is needed.",
);
static INSTRUCTIONS: AttributeShape = optional(
    "instructions",
    Format::Text,
    "Tells the modeller how to meet this.",
);
static URI: AttributeShape = optional(
    "uri",
    Format::Text,
    "A link to a definition, as in the bSDD. It is never checked.",
);
static DATA_TYPE: AttributeShape = optional(
    "dataType",
    Format::DataType,
    "The IFC type that the value must have, in capitals. A value needs one.",
);
static CARDINALITY: AttributeShape = optional(
    "cardinality",
    Format::OneOf(&["required", "optional", "prohibited"]),
    "Whether this must be there (the default), is checked only when it is there, or must not be there.",
);
static PART_CARDINALITY: AttributeShape = optional(
    "cardinality",
    Format::OneOf(&["required", "prohibited"]),
    "Whether the element must be such a part (the default), or must not be one.",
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
    "The one relation to follow, over any number of steps. Without it, all are followed.",
);

const ENTITY: &str =
    "The element's exact IFC class, never a subclass, and optionally its predefined type.";
const PART_OF: &str =
    "The whole that the element belongs to: an assembly, a storey, a group or a host.";
const CLASSIFICATION: &str = "A code from a classification system, on the element or its type.";
const ATTRIBUTE: &str =
    "A fixed field of the element's class, such as Name or Tag. It is never taken from the type.";
const PROPERTY: &str = "A property or quantity in a named set, on the element or its type.";
const MATERIAL: &str = "A material of the element or its type, by name or by category.";

static ENTITY_PARAMETERS: [Child; 2] = [
    one(&parameter("name", "The IFC class, in capitals: IFCWALL.")),
    maybe(&parameter(
        "predefinedType",
        "A kind within the class, such as FLOOR for a slab, or a custom label.",
    )),
];
static PART_OF_PARAMETERS: [Child; 1] = [one(&element(
    "entity",
    "The class of the whole.",
    &[],
    Content::Sequence(&ENTITY_PARAMETERS),
))];
static CLASSIFICATION_PARAMETERS: [Child; 2] = [
    maybe(&parameter(
        "value",
        "The code. An element with a code below this one matches too.",
    )),
    one(&parameter(
        "system",
        "The name of the classification system.",
    )),
];
static ATTRIBUTE_PARAMETERS: [Child; 2] = [
    one(&parameter("name", "The attribute's name.")),
    maybe(&VALUE),
];
static PROPERTY_PARAMETERS: [Child; 3] = [
    one(&parameter(
        "propertySet",
        "The name of the property or quantity set.",
    )),
    one(&parameter(
        "baseName",
        "The property's name as the IFC file has it, not a translation.",
    )),
    maybe(&VALUE),
];
static MATERIAL_PARAMETERS: [Child; 1] = [maybe(&parameter(
    "value",
    "The name or category of a material, layer, profile or constituent.",
))];
static VALUE: Shape = parameter(
    "value",
    "The value. Measures are in SI units: metres, kilograms, radians, kelvin.",
);

static APPLICABILITY: Shape = element(
    "applicability",
    "Selects the elements that this specification is about: those that match every facet here.",
    &[
        &optional(
            "minOccurs",
            Format::Occurs,
            "1 if the model must have such an element (the default), 0 if it need not.",
        ),
        &optional(
            "maxOccurs",
            Format::Occurs,
            "`unbounded`, or 0 if the model must have no such element.",
        ),
    ],
    Content::Sequence(&[
        maybe(&element(
            "entity",
            ENTITY,
            &[],
            Content::Sequence(&ENTITY_PARAMETERS),
        )),
        many(&element(
            "partOf",
            PART_OF,
            &[&RELATION],
            Content::Sequence(&PART_OF_PARAMETERS),
        )),
        many(&element(
            "classification",
            CLASSIFICATION,
            &[],
            Content::Sequence(&CLASSIFICATION_PARAMETERS),
        )),
        many(&element(
            "attribute",
            ATTRIBUTE,
            &[],
            Content::Sequence(&ATTRIBUTE_PARAMETERS),
        )),
        many(&element(
            "property",
            PROPERTY,
            &[&DATA_TYPE],
            Content::Sequence(&PROPERTY_PARAMETERS),
        )),
        many(&element(
            "material",
            MATERIAL,
            &[],
            Content::Sequence(&MATERIAL_PARAMETERS),
        )),
    ]),
);

static REQUIREMENTS: Shape = element(
    "requirements",
    "What each selected element must meet: every facet here.",
    &[&DESCRIPTION],
    Content::AnyOrder(&[
        many(&element(
            "entity",
            ENTITY,
            &[&INSTRUCTIONS],
            Content::Sequence(&ENTITY_PARAMETERS),
        )),
        many(&element(
            "partOf",
            PART_OF,
            &[&RELATION, &PART_CARDINALITY, &INSTRUCTIONS],
            Content::Sequence(&PART_OF_PARAMETERS),
        )),
        many(&element(
            "classification",
            CLASSIFICATION,
            &[&CARDINALITY, &URI, &INSTRUCTIONS],
            Content::Sequence(&CLASSIFICATION_PARAMETERS),
        )),
        many(&element(
            "attribute",
            ATTRIBUTE,
            &[&CARDINALITY, &INSTRUCTIONS],
            Content::Sequence(&ATTRIBUTE_PARAMETERS),
        )),
        many(&element(
            "property",
            PROPERTY,
            &[&DATA_TYPE, &CARDINALITY, &URI, &INSTRUCTIONS],
            Content::Sequence(&PROPERTY_PARAMETERS),
        )),
        many(&element(
            "material",
            MATERIAL,
            &[&CARDINALITY, &URI, &INSTRUCTIONS],
            Content::Sequence(&MATERIAL_PARAMETERS),
        )),
    ]),
);

static VALUE_FORMS: [Child; 2] = [
    maybe(&text(
        "simpleValue",
        "One exact value. Case and spaces count.",
    )),
    maybe(&RESTRICTION),
];

static ID: AttributeShape = optional(
    "id",
    Format::Text,
    "An XML identifier. IDS does not use it.",
);
static LIMIT_VALUE: AttributeShape =
    required("value", Format::Text, "The value, pattern or limit.");
static LISTED_ATTRIBUTES: [&AttributeShape; 2] = [&LIMIT_VALUE, &ID];
static LIMIT_ATTRIBUTES: [&AttributeShape; 3] = [&LIMIT_VALUE, &ID, &FIXED];
static FIXED: AttributeShape = optional(
    "fixed",
    Format::OneOf(&["true", "false", "1", "0"]),
    "IDS does not use it.",
);
static ANNOTATED: [Child; 1] = [maybe(&ANNOTATION)];
static SOURCE: AttributeShape = optional("source", Format::Text, "A link to more about it.");
static ANNOTATION: Shape = xs(
    "annotation",
    "A note for readers, in `xs:documentation`.",
    &[&ID],
    Content::AnyOrder(&[
        many(&xs(
            "documentation",
            "Explains the restriction to a reader.",
            &[&SOURCE],
            Content::Anything,
        )),
        many(&xs(
            "appinfo",
            "Data for other tools.",
            &[&SOURCE],
            Content::Anything,
        )),
    ]),
);

static RESTRICTION: Shape = xs(
    "restriction",
    "Allows several values: a list, a pattern, a range or a length.",
    &[
        &optional(
            "base",
            Format::Base,
            "The kind of value: text, a number, a date.",
        ),
        &ID,
    ],
    Content::AnyOrder(&[
        maybe(&ANNOTATION),
        many(&listed(
            "enumeration",
            "One allowed value. Any one of the list will do.",
        )),
        many(&listed(
            "pattern",
            "An XSD pattern that the whole text must match. Any one of several will do.",
        )),
        many(&limit("minInclusive", "The value must be at least this.")),
        many(&limit("minExclusive", "The value must be more than this.")),
        many(&limit("maxInclusive", "The value must be at most this.")),
        many(&limit("maxExclusive", "The value must be less than this.")),
        many(&limit(
            "length",
            "The text must have exactly this many characters.",
        )),
        many(&limit(
            "minLength",
            "The text must have at least this many characters.",
        )),
        many(&limit(
            "maxLength",
            "The text must have at most this many characters.",
        )),
        many(&limit(
            "totalDigits",
            "The number may have at most this many digits. IDS leaves this out.",
        )),
        many(&limit(
            "fractionDigits",
            "The number may have at most this many digits after the point. IDS leaves this out.",
        )),
        many(&xs(
            "whiteSpace",
            "IDS does not use it.",
            &[
                &required(
                    "value",
                    Format::OneOf(&["preserve", "replace", "collapse"]),
                    "IDS does not use it.",
                ),
                &ID,
                &FIXED,
            ],
            Content::Sequence(&ANNOTATED),
        )),
    ]),
);
