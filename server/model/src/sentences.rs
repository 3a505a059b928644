//! Everything that this crate says to users: why a file is refused, and what is wrong with it.

use std::fmt;

use crate::defect::{Defect, DefectKind};
use crate::error::{LoadError, MAX_DEPTH, MAX_RECORD_SIZE, MAX_SIZE, MAX_ZIP_RATIO};

impl fmt::Display for LoadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&refusal(self))
    }
}

fn refusal(error: &LoadError) -> String {
    match error {
        LoadError::Io(cause) => cause.to_string(),
        LoadError::Empty => "the file is empty".into(),
        LoadError::NotIfc => "this is not an IFC file: it does not start with ISO-10303-21".into(),
        LoadError::Xml => {
            "this is XML; ifcXML is not supported, so export the model as .ifc or .ifczip".into()
        }
        LoadError::LfsPointer => {
            "this is a Git LFS pointer, not the model itself; run `git lfs pull`".into()
        }
        LoadError::Utf16 => {
            "the file is in UTF-16, which IFC does not allow; save it as UTF-8".into()
        }
        LoadError::NoSchema => "the header names no schema".into(),
        LoadError::OtherSchema(name) => {
            format!("the schema {name} is not supported; IDS covers IFC2X3, IFC4 and IFC4X3")
        }
        LoadError::CutOff => {
            "the file is cut off or still being written: it does not reach END-ISO-10303-21".into()
        }
        LoadError::Malformed { line } => format!("the record on line {} cannot be read", line + 1),
        LoadError::TooDeep { line } => format!(
            "the lists on line {} are nested deeper than the limit of {MAX_DEPTH}",
            line + 1
        ),
        LoadError::TooLarge => format!(
            "the model is larger than the limit of {} GiB",
            MAX_SIZE >> 30
        ),
        LoadError::RecordTooLarge => format!(
            "one record is larger than the limit of {} GiB",
            MAX_RECORD_SIZE >> 30
        ),
        LoadError::ZipRatio => {
            format!("the zip expands to more than the limit of {MAX_ZIP_RATIO} times its size")
        }
        LoadError::Zip(cause) => {
            format!("the zip is cut off, still being written or damaged ({cause})")
        }
        LoadError::ZipContent(count) => {
            format!("the zip holds {count} .ifc files, where one is needed")
        }
    }
}

pub(crate) fn larger_than(limit: u64) -> String {
    format!("its text is larger than the limit of {} MB", limit >> 20)
}

/// The words follow "the model has".
impl fmt::Display for Defect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Defect {
            kind,
            count,
            example,
        } = self;
        let (noun, fault) = match kind {
            DefectKind::UnknownClass => {
                ("record", "of a class that its schema lacks, left unchecked")
            }
            DefectKind::AttributeCount => ("record", "with the wrong number of attributes"),
            DefectKind::RepeatedId => ("record", "with an id that is already taken, passed over"),
            DefectKind::RepeatedGlobalId => ("object", "with a GlobalId that is already taken"),
            DefectKind::DanglingReference => ("reference", "to an id that the file lacks"),
            DefectKind::Cycle => ("cycle", "of objects that are part of themselves"),
            DefectKind::ConflictingValues => (
                "element",
                "with different values for one property in sets of one name, all of which must fit",
            ),
            DefectKind::NotANumber => (
                "value",
                "where a number should be and is not, read as no value",
            ),
            DefectKind::UnknownEncoding => (
                "text",
                "with raw bytes that are not UTF-8, read as Windows-1252; \
                 name the exporter's code page with `model-encoding` in ids-lsp.toml",
            ),
            DefectKind::UndeclaredUnit => ("measure", "with no declared unit, read as SI"),
            DefectKind::ComplexInstance => ("record", "of several classes at once, left unchecked"),
            DefectKind::PreReleaseSchema => {
                return write!(
                    formatter,
                    "the pre-release schema {example}, read as the final one, \
                     whose classes may differ"
                );
            }
        };
        let plural = if *count == 1 { "" } else { "s" };
        write!(
            formatter,
            "{count} {noun}{plural} {fault} (first: {example})"
        )
    }
}

// The examples that go with defects.

pub(crate) fn record(id: u64) -> String {
    format!("#{id}")
}

pub(crate) fn record_of_class(id: u64, class: &str) -> String {
    format!("#{id} {class}")
}

pub(crate) fn reference_in(missing_id: u64, record_id: u64) -> String {
    format!("#{missing_id} in #{record_id}")
}

pub(crate) fn text_in(text: &str, record_id: u64) -> String {
    format!("\"{}\" in #{record_id}", excerpt(text))
}

pub(crate) fn text_in_both(text: &str, first_id: u64, second_id: u64) -> String {
    format!("{} and #{second_id}", text_in(text, first_id))
}

pub(crate) fn property_of(set: &str, property: &str, owner_id: u64) -> String {
    format!("{}.{} of #{owner_id}", excerpt(set), excerpt(property))
}

pub(crate) fn value_in(value: &str, name: &str, record_id: u64) -> String {
    format!("{} for {} in #{record_id}", excerpt(value), excerpt(name))
}

/// A model's own text as an example: on one line, and not too long.
fn excerpt(text: &str) -> String {
    const MAX_LENGTH: usize = 60;
    let start = text.chars().take(MAX_LENGTH);
    let mut shown: String = start.filter(|character| !character.is_control()).collect();
    if text.chars().nth(MAX_LENGTH).is_some() {
        shown.push('…');
    }
    shown
}
