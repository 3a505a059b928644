//! Faults of a file that a check can go on with, and the words for them.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefectKind {
    UnknownClass,
    AttributeCount,
    RepeatedId,
    DanglingReference,
    Cycle,
    ConflictingValues,
    NotANumber,
    UnknownEncoding,
    UndeclaredUnit,
    PreReleaseSchema,
    ComplexInstance,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Defect {
    pub kind: DefectKind,
    pub count: usize,
    pub example: String,
}

impl DefectKind {
    pub fn code(self) -> &'static str {
        match self {
            DefectKind::UnknownClass => "unknown-class",
            DefectKind::AttributeCount => "attribute-count",
            DefectKind::RepeatedId => "repeated-id",
            DefectKind::DanglingReference => "dangling-reference",
            DefectKind::Cycle => "cycle",
            DefectKind::ConflictingValues => "conflicting-values",
            DefectKind::NotANumber => "not-a-number",
            DefectKind::UnknownEncoding => "unknown-encoding",
            DefectKind::UndeclaredUnit => "undeclared-unit",
            DefectKind::PreReleaseSchema => "pre-release-schema",
            DefectKind::ComplexInstance => "complex-instance",
        }
    }
}

impl Defect {
    /// Adds to the defect of this kind. Only the first of a kind is asked for its example.
    pub(crate) fn tally(
        defects: &mut Vec<Defect>,
        kind: DefectKind,
        count: usize,
        example: impl FnOnce() -> String,
    ) {
        match defects.iter_mut().find(|defect| defect.kind == kind) {
            Some(defect) => defect.count += count,
            None if count > 0 => defects.push(Defect {
                kind,
                count,
                example: example(),
            }),
            None => {}
        }
    }

    pub(crate) fn merge(defects: &mut Vec<Defect>, more: impl IntoIterator<Item = Defect>) {
        for defect in more {
            Defect::tally(defects, defect.kind, defect.count, || defect.example);
        }
    }
}

/// A model's own text as an example: on one line, and not too long.
pub(crate) fn excerpt(text: &str) -> String {
    const MOST: usize = 60;
    let mut shown: String = text
        .chars()
        .take(MOST)
        .filter(|character| !character.is_control())
        .collect();
    shown.extend(text.chars().nth(MOST).map(|_| '…'));
    shown
}

/// The words follow "the model has".
impl fmt::Display for Defect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Defect {
            kind,
            count,
            example,
        } = self;
        let (noun, what) = match kind {
            DefectKind::UnknownClass => {
                ("record", "of a class that its schema lacks, left unchecked")
            }
            DefectKind::AttributeCount => ("record", "with the wrong number of attributes"),
            DefectKind::RepeatedId => ("record", "with an id that is already taken, passed over"),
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
                    f,
                    "the pre-release schema {example}, read as the final one, whose classes may differ"
                );
            }
        };
        let plural = if *count == 1 { "" } else { "s" };
        write!(f, "{count} {noun}{plural} {what} (first: {example})")
    }
}
