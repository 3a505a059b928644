//! Holds the help that hover and completion show for each element and attribute of IDS.

// The file and its specifications

pub const IDS: &str = "An Information Delivery Specification: what an IFC model must hold.";
pub const INFO: &str = "Describes this file. Nothing in it is checked against a model.";
pub const TITLE: &str = "The name of this set of requirements.";
pub const COPYRIGHT: &str = "Who holds the rights to this file.";
pub const FILE_VERSION: &str = "The revision of this file, in your own numbering.";
pub const FILE_DESCRIPTION: &str = "What these requirements cover.";
pub const AUTHOR: &str = "The author's email address.";
pub const DATE: &str = "The day of issue, as in 2025-03-31.";
pub const PURPOSE: &str = "What the information is needed for.";
pub const MILESTONE: &str = "The project stage at which the information is due.";
pub const SPECIFICATIONS: &str =
    "The list of specifications. A model passes when it passes each of them.";
pub const SPECIFICATION: &str =
    "One rule: the applicability selects elements, and each of them must meet the requirements.";
pub const SPECIFICATION_NAME: &str = "The name that reports show.";
pub const IFC_VERSION: &str =
    "The IFC versions that the names here are written for. It never changes a verdict.";
pub const IDENTIFIER: &str = "A short code to refer to this specification by.";
pub const DESCRIPTION: &str = "Why this information is needed.";
pub const INSTRUCTIONS: &str = "Tells the modeller how to meet this.";

// Facets

pub const URI: &str = "A link to a definition, as in the bSDD. It is never checked.";
pub const DATA_TYPE: &str =
    "The IFC type that the value must have, in capitals. A value needs one.";
pub const CARDINALITY: &str = "Whether this must be there (the default), is checked only when it \
                               is there, or must not be there.";
pub const PART_CARDINALITY: &str =
    "Whether the element must be such a part (the default), or must not be one.";
pub const RELATION: &str =
    "The one relation to follow, over any number of steps. Without it, all are followed.";
pub const ENTITY: &str =
    "The element's exact IFC class, never a subclass, and optionally its predefined type.";
pub const PART_OF: &str =
    "The whole that the element belongs to: an assembly, a storey, a group or a host.";
pub const CLASSIFICATION: &str = "A code from a classification system, on the element or its type.";
pub const ATTRIBUTE: &str =
    "A fixed field of the element's class, such as Name or Tag. It is never taken from the type.";
pub const PROPERTY: &str = "A property or quantity in a named set, on the element or its type.";
pub const MATERIAL: &str = "A material of the element or its type, by name or by category.";
pub const CLASS_NAME: &str = "The IFC class, in capitals: IFCWALL.";
pub const PREDEFINED_TYPE: &str =
    "A kind within the class, such as FLOOR for a slab, or a custom label.";
pub const WHOLE: &str = "The class of the whole.";
pub const CLASSIFICATION_CODE: &str =
    "The code. An element with a code below this one matches too.";
pub const CLASSIFICATION_SYSTEM: &str = "The name of the classification system.";
pub const ATTRIBUTE_NAME: &str = "The attribute's name.";
pub const PROPERTY_SET: &str = "The name of the property or quantity set.";
pub const PROPERTY_NAME: &str = "The property's name as the IFC file has it, not a translation.";
pub const MATERIAL_NAME: &str =
    "The name or category of a material, layer, profile or constituent.";
pub const VALUE: &str = "The value. Measures are in SI units: metres, kilograms, radians, kelvin.";
pub const APPLICABILITY: &str =
    "Selects the elements that this specification is about: those that match every facet here.";
pub const MIN_OCCURS: &str =
    "1 if the model must have such an element (the default), 0 if it need not.";
pub const MAX_OCCURS: &str = "`unbounded`, or 0 if the model must have no such element.";
pub const REQUIREMENTS: &str = "What each selected element must meet: every facet here.";

// Values and restrictions

pub const SIMPLE_VALUE: &str = "One exact value. Case and spaces count.";
pub const ID: &str = "An XML identifier. IDS does not use it.";
pub const LIMIT_VALUE: &str = "The value, pattern or limit.";
pub const UNUSED: &str = "IDS does not use it.";
pub const SOURCE: &str = "A link to more about it.";
pub const ANNOTATION: &str = "A note for readers, in `xs:documentation`.";
pub const DOCUMENTATION: &str = "Explains the restriction to a reader.";
pub const APP_INFO: &str = "Data for other tools.";
pub const RESTRICTION: &str = "Allows several values: a list, a pattern, a range or a length.";
pub const BASE: &str = "The kind of value: text, a number, a date.";
pub const ENUMERATION: &str = "One allowed value. Any one of the list will do.";
pub const PATTERN: &str =
    "An XSD pattern that the whole text must match. Any one of several will do.";
pub const MIN_INCLUSIVE: &str = "The value must be at least this.";
pub const MIN_EXCLUSIVE: &str = "The value must be more than this.";
pub const MAX_INCLUSIVE: &str = "The value must be at most this.";
pub const MAX_EXCLUSIVE: &str = "The value must be less than this.";
pub const LENGTH: &str = "The text must have exactly this many characters.";
pub const MIN_LENGTH: &str = "The text must have at least this many characters.";
pub const MAX_LENGTH: &str = "The text must have at most this many characters.";
pub const TOTAL_DIGITS: &str = "The number may have at most this many digits. IDS leaves this out.";
pub const FRACTION_DIGITS: &str =
    "The number may have at most this many digits after the point. IDS leaves this out.";
