//! Describes what a parameter holds: a simple value, or a restriction from XML Schema.

use super::builders::{element, many, maybe, optional, required, text, xs};
use super::shape::{AttributeShape, Child, Content, Format, Shape};
use crate::sentences::help;

/// An element such as `<name>`, which holds a simple value or a restriction.
pub(super) const fn parameter(name: &'static str, help: &'static str) -> Shape {
    element(name, help, &[], Content::Choice(&VALUE_FORMS))
}

/// A part of a restriction that gives one of several alternatives.
const fn listed(name: &'static str, help: &'static str) -> Shape {
    xs(
        name,
        help,
        &LISTED_ATTRIBUTES,
        Content::Sequence(&ANNOTATED),
    )
}

/// A part of a restriction that sets a limit.
const fn limit(name: &'static str, help: &'static str) -> Shape {
    xs(name, help, &LIMIT_ATTRIBUTES, Content::Sequence(&ANNOTATED))
}

static VALUE_FORMS: [Child; 2] = [
    maybe(&text("simpleValue", help::SIMPLE_VALUE)),
    maybe(&RESTRICTION),
];

static RESTRICTION: Shape = xs(
    "restriction",
    help::RESTRICTION,
    &[&optional("base", Format::Base, help::BASE), &ID],
    Content::AnyOrder(&[
        maybe(&ANNOTATION),
        many(&listed("enumeration", help::ENUMERATION)),
        many(&listed("pattern", help::PATTERN)),
        many(&limit("minInclusive", help::MIN_INCLUSIVE)),
        many(&limit("minExclusive", help::MIN_EXCLUSIVE)),
        many(&limit("maxInclusive", help::MAX_INCLUSIVE)),
        many(&limit("maxExclusive", help::MAX_EXCLUSIVE)),
        many(&limit("length", help::LENGTH)),
        many(&limit("minLength", help::MIN_LENGTH)),
        many(&limit("maxLength", help::MAX_LENGTH)),
        many(&limit("totalDigits", help::TOTAL_DIGITS)),
        many(&limit("fractionDigits", help::FRACTION_DIGITS)),
        many(&xs(
            "whiteSpace",
            help::UNUSED,
            &[
                &required(
                    "value",
                    Format::OneOf(&["preserve", "replace", "collapse"]),
                    help::UNUSED,
                ),
                &ID,
                &FIXED,
            ],
            Content::Sequence(&ANNOTATED),
        )),
    ]),
);

static ID: AttributeShape = optional("id", Format::Text, help::ID);

static LIMIT_VALUE: AttributeShape = required("value", Format::Text, help::LIMIT_VALUE);
static LISTED_ATTRIBUTES: [&AttributeShape; 2] = [&LIMIT_VALUE, &ID];

static LIMIT_ATTRIBUTES: [&AttributeShape; 3] = [&LIMIT_VALUE, &ID, &FIXED];
static FIXED: AttributeShape = optional(
    "fixed",
    Format::OneOf(&["true", "false", "1", "0"]),
    help::UNUSED,
);

static ANNOTATED: [Child; 1] = [maybe(&ANNOTATION)];
static SOURCE: AttributeShape = optional("source", Format::Text, help::SOURCE);

static ANNOTATION: Shape = xs(
    "annotation",
    help::ANNOTATION,
    &[&ID],
    Content::AnyOrder(&[
        many(&xs(
            "documentation",
            help::DOCUMENTATION,
            &[&SOURCE],
            Content::Anything,
        )),
        many(&xs(
            "appinfo",
            help::APP_INFO,
            &[&SOURCE],
            Content::Anything,
        )),
    ]),
);
