//! Describes the outer elements of an IDS, down to a specification.

use super::builders::{element, maybe, one, optional, required, text};
use super::facets::{APPLICABILITY, DESCRIPTION, INSTRUCTIONS, REQUIREMENTS};
use super::shape::{Child, Content, Format, Shape};
use crate::sentences::help;

pub static IDS: Shape = element(
    "ids",
    help::IDS,
    &[],
    Content::Sequence(&[one(&INFO), one(&SPECIFICATIONS)]),
);

static INFO: Shape = element(
    "info",
    help::INFO,
    &[],
    Content::Sequence(&[
        one(&text("title", help::TITLE)),
        maybe(&text("copyright", help::COPYRIGHT)),
        maybe(&text("version", help::FILE_VERSION)),
        maybe(&text("description", help::FILE_DESCRIPTION)),
        maybe(&element(
            "author",
            help::AUTHOR,
            &[],
            Content::Text(Format::Email),
        )),
        maybe(&element(
            "date",
            help::DATE,
            &[],
            Content::Text(Format::Date),
        )),
        maybe(&text("purpose", help::PURPOSE)),
        maybe(&text("milestone", help::MILESTONE)),
    ]),
);

static SPECIFICATIONS: Shape = element(
    "specifications",
    help::SPECIFICATIONS,
    &[],
    Content::Sequence(&[Child {
        shape: &SPECIFICATION,
        is_required: true,
        repeats: true,
    }]),
);

pub static SPECIFICATION: Shape = element(
    "specification",
    help::SPECIFICATION,
    &[
        &required("name", Format::Text, help::SPECIFICATION_NAME),
        &required("ifcVersion", Format::Versions, help::IFC_VERSION),
        &optional("identifier", Format::Text, help::IDENTIFIER),
        &DESCRIPTION,
        &INSTRUCTIONS,
    ],
    Content::Sequence(&[one(&APPLICABILITY), maybe(&REQUIREMENTS)]),
);
