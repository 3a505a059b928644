//! What can happen to the workspace, and what it has to tell afterwards.

use std::ops::Range;

use ids_syntax::{ColumnUnit, Position, Span};

use crate::document::DocumentId;
use crate::jobs::Finished;
use crate::settings::Settings;
use crate::source::Source;

pub enum Change {
    Open {
        id: DocumentId,
        version: i32,
        source: Box<Source>,
    },
    Edit {
        id: DocumentId,
        version: i32,
        changes: Vec<TextChange>,
    },
    Close(DocumentId),
    Configure(Settings),
    /// Time has passed, so files may have changed.
    Tick,
    /// Every model is to be read again, changed or not.
    Reread,
    Finished(Finished),
}

/// Its positions count in the text as the changes before it have left it.
pub enum TextChange {
    Part {
        range: Range<Position>,
        unit: ColumnUnit,
        text: String,
    },
    Whole(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Notice {
    /// A document has other diagnostics now, or none as it is closed.
    Diagnostics(DocumentId),
    /// The same, and its counts of elements have changed too.
    Verdicts(DocumentId),
    /// A settings file, or a file that it names, has this fault. It is told once.
    FaultySettings(String),
}

impl TextChange {
    /// Gives the place where the change starts.
    pub(crate) fn apply_to(&self, document: &mut ids_syntax::Document) -> usize {
        let (span, replacement) = match self {
            TextChange::Part { range, unit, text } => {
                // A range that is reversed, or out of the text, means the nearest that is not.
                let start = document.lines().offset(range.start, *unit);
                let end = document.lines().offset(range.end, *unit);
                (Span::new(start.min(end), start.max(end)), text.as_str())
            }
            TextChange::Whole(text) => difference(document.text(), text),
        };
        document.edit(span, replacement);
        span.start
    }
}

/// The part of `old` that differs from `new`, and what stands there in `new`. So a client that
/// sends whole texts gets cheap edits too.
fn difference<'a>(old: &str, new: &'a str) -> (Span, &'a str) {
    fn shared_bytes(pairs: impl Iterator<Item = (char, char)>) -> usize {
        pairs
            .take_while(|(a, b)| a == b)
            .map(|(shared, _)| shared.len_utf8())
            .sum()
    }
    let before = shared_bytes(old.chars().zip(new.chars()));
    let after = shared_bytes(old[before..].chars().rev().zip(new[before..].chars().rev()));
    (
        Span::new(before, old.len() - after),
        &new[before..new.len() - after],
    )
}
