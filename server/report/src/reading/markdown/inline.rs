//! The author's words and values within a line of Markdown, where they must stay as they are.

use ids_spec::markdown::text;

use crate::printable::printable;
use crate::reading::phrase::{Phrase, Piece};
use crate::reading::prose::Prose;

/// `line_break` stands for each of the author's own.
pub(super) fn prose(prose: &Prose, line_break: &str) -> String {
    let line = |line: &str| {
        let line = Prose {
            text: line.trim().into(),
        };
        let runs = line.runs().into_iter();
        join(
            runs.map(|(words, address)| text(words) + &link(address)),
            "",
        )
    };
    join(prose.text.lines().map(line), line_break)
}

/// A web address. One that would end the link or the cell too soon is plain text.
pub(super) fn link(address: &str) -> String {
    let is_unsafe =
        |letter: char| letter.is_whitespace() || letter.is_control() || "<>|`".contains(letter);
    if address.is_empty() || address.contains(is_unsafe) {
        return text(address);
    }
    format!("<{address}>")
}

pub(super) fn phrase(phrase: &Phrase) -> String {
    let piece = |piece: &Piece| match piece {
        Piece::Words(words) => text(words),
        Piece::Name(one) | Piece::Pattern(one) => exact(one),
        Piece::Values(values) => join(values.iter().map(|value| exact(value)), ", "),
    };
    join(phrase.pieces.iter().map(piece), " ")
}

/// A code span keeps each space, but some texts cannot stand in one, or not in a table.
fn exact(value: &str) -> String {
    let breaks_span = |letter: char| letter.is_control() || "|`".contains(letter);
    if value.is_empty() || value.starts_with(' ') || value.contains(breaks_span) {
        return format!("“{}”", text(&printable(value)));
    }
    format!("`{value}`")
}

pub(super) fn join(texts: impl Iterator<Item = String>, separator: &str) -> String {
    texts.collect::<Vec<_>>().join(separator)
}
