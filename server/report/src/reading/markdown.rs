//! The reading view as Markdown, for a wiki or a repository.

use std::collections::HashMap;
use std::io::{self, Write};

use ids_spec::markdown::text;

use super::head::Head;
use super::input::{Audience, Reading};
use super::note::Note;
use super::part::Parts;
use super::phrase::{Phrase, Piece};
use super::prose::Prose;
use super::section::{Section, Summary};
use super::sentences;
use super::term::{Link, Term};
use crate::page::Card;

impl Reading {
    pub fn write_markdown(&self, out: &mut dyn Write) -> io::Result<()> {
        let parts = Parts::of(self, Audience::Recipient);
        let (head, sections) = (Head::new(&parts), Section::all(&parts));
        let mut blocks = vec![format!("# {}", text(&head.title))];
        blocks.extend(head.description.as_ref().map(prose));
        blocks.push(facts(&head.details));
        blocks.extend(head.notes.iter().map(note));
        for (model, fault) in &head.cards {
            blocks.push(card(model));
            blocks.extend(fault.as_ref().map(note));
        }
        blocks.push(format!("## {}", sentences::CONTENTS));
        blocks.push(contents(&head, &sections));
        blocks.extend(sections.iter().flat_map(section));
        blocks.retain(|block| !block.is_empty());
        writeln!(out, "{}", blocks.join("\n\n"))
    }
}

/// Two spaces at the end of a line keep the author's line break.
fn prose(prose: &Prose) -> String {
    join(prose.text.lines().map(|line| text(line.trim())), "  \n")
}

fn facts(facts: &[(&str, String)]) -> String {
    let line = |(label, fact): &(&str, String)| format!("- **{label}:** {}", text(fact));
    join(facts.iter().map(line), "\n")
}

fn card(card: &Card) -> String {
    let (name, result) = (text(&card.name), &card.badge.label);
    format!("**{name}: {result}**\n\n{}", facts(&card.facts))
}

fn note(note: &Note) -> String {
    let headline = format!("> **{}:** {}", text(&note.label), text(&note.headline));
    let details = note
        .details
        .iter()
        .map(|line| format!("> - {}", text(line)));
    let examples = note
        .examples
        .iter()
        .map(|line| format!(">\n> {}", text(line)));
    join(
        std::iter::once(headline).chain(details).chain(examples),
        "\n",
    )
}

/// Its links use the anchors that GitHub and VS Code give to headings.
fn contents(head: &Head, sections: &[Section]) -> String {
    let mut seen = HashMap::new();
    let mut anchor = |heading: &str| {
        let is_kept = |letter: &char| letter.is_alphanumeric() || " -_".contains(*letter);
        let kept: String = heading.to_lowercase().chars().filter(is_kept).collect();
        let anchor = kept.replace(' ', "-");
        match seen
            .entry(anchor.clone())
            .and_modify(|count| *count += 1)
            .or_insert(0)
        {
            0 => anchor,
            repeats => format!("{anchor}-{repeats}"),
        }
    };
    anchor(&head.title);
    anchor(sentences::CONTENTS);
    let entry = |section: &Section| {
        let heading = heading(section);
        format!("- [{}](#{})", text(&heading), anchor(&heading))
    };
    join(sections.iter().map(entry), "\n")
}

fn heading(section: &Section) -> String {
    join(
        section.identifier.iter().chain([&section.name]).cloned(),
        " ",
    )
}

fn section(section: &Section) -> Vec<String> {
    let mut blocks = vec![format!("## {}", text(&heading(section)))];
    blocks.extend(section.description.as_ref().map(prose));
    blocks.push(join(section.results.iter().map(summary), "\n"));
    blocks.extend(section.notes.iter().map(note));
    blocks.push(text(&section.applies_to));
    let mut selectors: Vec<_> = section.selectors.iter().map(selector).collect();
    if !section.versions.is_empty() {
        selectors.push(format!(
            "- {}: {}",
            sentences::WRITTEN_FOR,
            section.versions
        ));
    }
    blocks.push(selectors.join("\n"));
    blocks.extend(
        section
            .selectors
            .iter()
            .flat_map(|term| &term.notes)
            .map(note),
    );
    blocks.extend(
        section.instructions.as_ref().map(|instructions| {
            format!("**{}:** {}", sentences::INSTRUCTIONS, prose(instructions))
        }),
    );
    blocks.extend(section.requirements_description.as_ref().map(prose));
    if !section.requirements.is_empty() {
        blocks.push(table(section));
    }
    // A cell cannot hold a note, so each follows the table and names its row.
    for term in section
        .requirements
        .iter()
        .filter(|term| !term.notes.is_empty())
    {
        blocks.push(format!("{}:", what(term)));
        blocks.extend(term.notes.iter().map(note));
    }
    blocks.extend(section.closing_notes.iter().map(note));
    blocks
}

fn summary(summary: &Summary) -> String {
    let counts = summary.bar.as_ref().map(|bar| bar.label.as_str());
    let details = counts.into_iter().chain(summary.remark).map(String::from);
    let result = sentences::in_model(&summary.badge.label, summary.model.as_deref());
    format!("- **{}:** {}", text(&result), join(details, ", "))
}

fn selector(term: &Term) -> String {
    let line = format!("- {}: {}", what(term), allowed(term));
    let more = [counts(term), more(term)]
        .into_iter()
        .filter(|text| !text.is_empty());
    join(std::iter::once(line).chain(more), "; ")
}

fn table(section: &Section) -> String {
    let terms = &section.requirements;
    let mut columns: Vec<(&str, fn(&Term) -> String)> = vec![
        (sentences::WHAT, what),
        (sentences::ALLOWED_VALUES, allowed),
        (sentences::REQUIRED_OR_NOT, |term| term.need().into()),
    ];
    if terms.iter().any(|term| !more(term).is_empty()) {
        columns.push((sentences::INSTRUCTIONS, more));
    }
    if section.has_counts() {
        columns.push((sentences::RESULT, counts));
    }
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

fn what(term: &Term) -> String {
    let phrases = term.name.iter().chain(&term.place).map(phrase);
    join(std::iter::once(term.kind.clone()).chain(phrases), " ")
}

fn allowed(term: &Term) -> String {
    match &term.data_type {
        Some(data_type) => format!(
            "{}, {}",
            phrase(&term.allowed),
            text(&sentences::typed(data_type))
        ),
        None => phrase(&term.allowed),
    }
}

fn more(term: &Term) -> String {
    let instructions = term.instructions.iter().map(|prose| text(&prose.text));
    join(instructions.chain(term.link.iter().map(link)), " ")
}

fn counts(term: &Term) -> String {
    join(term.results.iter().map(|count| text(&count.text)), "; ")
}

fn link(link: &Link) -> String {
    let ends_link =
        |letter: char| letter.is_whitespace() || letter.is_control() || "<>|`".contains(letter);
    if link.is_web && !link.address.contains(ends_link) {
        format!("<{}>", link.address)
    } else {
        text(&link.address)
    }
}

fn phrase(phrase: &Phrase) -> String {
    let quoted = |value: &String| format!("“{}”", text(value));
    let piece = |piece: &Piece| match piece {
        Piece::Words(words) => text(words),
        Piece::Name(name) | Piece::Pattern(name) => quoted(name),
        Piece::Values(values) => join(values.iter().map(quoted), ", "),
    };
    join(phrase.pieces.iter().map(piece), " ")
}

fn join(texts: impl Iterator<Item = String>, separator: &str) -> String {
    texts.collect::<Vec<_>>().join(separator)
}
