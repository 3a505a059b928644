//! The warnings that a check gives beside its verdict.

use std::sync::Arc;

use ids_syntax::Span;

use super::failures::Failures;
use super::near_miss::Remedy;

/// What is suspect about a check, whatever its verdict.
#[derive(Debug)]
pub struct Note {
    pub kind: NoteKind,
    pub span: Span,
    /// The first line stands alone. Further lines give details.
    pub message: String,
    pub remedies: Vec<Remedy>,
    /// The elements that it is about, by cause. A note about the whole model has none.
    pub elements: Arc<Failures>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoteKind {
    NothingSelected,
    SubclassesLeftOut,
    SchemaNotListed,
    ElementsLeftOut,
    VerdictInDoubt,
    LimitOutOfScale,
}

impl Note {
    pub(crate) fn new(kind: NoteKind, span: Span, message: String) -> Note {
        Note {
            kind,
            span,
            message,
            remedies: Vec::new(),
            elements: Arc::default(),
        }
    }

    /// A note that gives a line to each cause, and offers the remedies of their near misses.
    pub(crate) fn about_elements(
        kind: NoteKind,
        span: Span,
        headline: String,
        elements: Failures,
    ) -> Note {
        let lines: Vec<_> = std::iter::once(headline).chain(elements.lines()).collect();
        Note {
            kind,
            span,
            message: lines.join("\n"),
            remedies: elements.remedies(),
            elements: elements.into(),
        }
    }
}
