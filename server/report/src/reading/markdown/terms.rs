//! Facets in Markdown: those that select as a list, and the requirements as a table.

use ids_spec::markdown::text;

use super::inline::{join, link, phrase, prose};
use crate::reading::phrase::Piece;
use crate::reading::section::Section;
use crate::reading::sentences;
use crate::reading::term::Term;

/// A title, and what a term has under it.
type Column = (&'static str, fn(&Term) -> String);

pub(super) fn selectors(section: &Section) -> String {
    let item = |term: &Term| {
        let parts = [statement(term), counts(term), more(term)].into_iter();
        format!("- {}", join(parts.filter(|part| !part.is_empty()), "; "))
    };
    let versions = (!section.versions.is_empty())
        .then(|| format!("- {}: {}", sentences::WRITTEN_FOR, section.versions));
    join(section.selectors.iter().map(item).chain(versions), "\n")
}

pub(super) fn requirements(section: &Section) -> String {
    let terms = &section.requirements;
    if terms.is_empty() {
        return String::new();
    }
    let mut columns: Vec<Column> = vec![
        (sentences::WHAT, what),
        (sentences::ALLOWED_VALUES, allowed),
        (sentences::REQUIRED_OR_NOT, need),
        (sentences::INSTRUCTIONS, more),
        (sentences::RESULT, counts),
    ];
    columns.retain(|(_, cell)| terms.iter().any(|term| !cell(term).is_empty()));
    let row = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
    let mut rows = vec![
        row(columns.iter().map(|&(title, _)| title.into()).collect()),
        row(vec!["---".into(); columns.len()]),
    ];
    for term in terms {
        rows.push(row(columns.iter().map(|(_, cell)| cell(term)).collect()));
    }
    rows.join("\n")
}

/// "Material: `Brick`"
pub(super) fn statement(term: &Term) -> String {
    format!("{}: {}", what(term), allowed(term))
}

fn what(term: &Term) -> String {
    // A name such as "Every property matching …" says its kind itself.
    let first = term.name.as_ref().and_then(|name| name.pieces.first());
    let kind = (!matches!(first, Some(Piece::Words(_)))).then(|| term.kind.clone());
    let phrases = term.name.iter().chain(&term.place).map(phrase);
    join(kind.into_iter().chain(phrases), " ")
}

fn allowed(term: &Term) -> String {
    let data_type = term
        .data_type
        .iter()
        .map(|name| text(&sentences::typed(name)));
    join(
        std::iter::once(phrase(&term.allowed)).chain(data_type),
        ", ",
    )
}

fn need(term: &Term) -> String {
    let words = std::iter::once(term.need).chain(term.condition);
    join(words.map(String::from), ", ")
}

fn more(term: &Term) -> String {
    let instructions = term.instructions.iter().map(|one| prose(one, " "));
    let address = term.link.iter().map(|one| match one.is_web {
        true => link(&one.address),
        false => text(&one.address),
    });
    let caveat = term.caveat.map(String::from).into_iter();
    let glosses = term.glosses.iter().map(|gloss| text(gloss) + ".");
    join(
        glosses.chain(caveat).chain(instructions).chain(address),
        " ",
    )
}

fn counts(term: &Term) -> String {
    join(term.results.iter().map(|count| text(&count.text)), "; ")
}
