//! The blocks of the Markdown document, in their order.

use std::collections::HashMap;
use std::io::{self, Write};
use std::iter::once;

use ids_spec::markdown::text;

use super::inline::{self, join};
use super::terms;
use crate::page::Card;
use crate::reading::head::Head;
use crate::reading::input::{Audience, Reading};
use crate::reading::note::Note;
use crate::reading::part::Parts;
use crate::reading::prose::Prose;
use crate::reading::section::Section;
use crate::reading::sentences;
use crate::reading::summary::Summary;

impl Reading {
    pub fn write_markdown(&self, out: &mut dyn Write) -> io::Result<()> {
        let parts = Parts::of(self, Audience::Recipient);
        let (head, sections) = (Head::new(&parts), Section::all(&parts));
        let mut blocks = vec![format!("# {}", text(&head.title))];
        blocks.extend(head.description.as_ref().map(paragraph));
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

/// Two spaces at the end of a line make a line break.
fn paragraph(prose: &Prose) -> String {
    inline::prose(prose, "  \n")
}

fn facts(facts: &[(&str, String)]) -> String {
    let line = |(label, fact): &(&str, String)| format!("- **{label}:** {}", text(fact));
    join(facts.iter().map(line), "\n")
}

fn card(card: &Card) -> String {
    let (name, result) = (text(&card.name), &card.badge.label);
    let mut all = card.facts.clone();
    all.extend(
        card.bar
            .iter()
            .map(|bar| (Card::BAR_TITLE, bar.label.clone())),
    );
    format!("**{name}: {result}**\n\n{}", facts(&all))
}

fn note(note: &Note) -> String {
    let headline = format!("> **{}:** {}", text(&note.label), text(&note.headline));
    let detail = |line: &String| format!("> - {}", text(line));
    let examples = note.examples.as_deref().map(text);
    let lines = once(headline).chain(note.details.iter().map(detail));
    join(
        lines.chain(examples.map(|line| format!(">\n> {line}"))),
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
        let repeats = seen.entry(anchor.clone()).and_modify(|count| *count += 1);
        match repeats.or_insert(0) {
            0 => anchor,
            repeats => format!("{anchor}-{repeats}"),
        }
    };
    anchor(&head.title);
    anchor(sentences::CONTENTS);
    let entry = |section: &Section| {
        let heading = heading(section);
        let link = format!("- [{}](#{})", text(&heading), anchor(&heading));
        let audit = section.audit.iter().map(|badge| badge.label.clone());
        let results = section.results.iter().map(result);
        join(once(link).chain(audit).chain(results), " · ")
    };
    join(sections.iter().map(entry), "\n")
}

fn heading(section: &Section) -> String {
    let words = section.identifier.iter().chain([&section.name]);
    join(words.cloned(), " ")
}

fn section(section: &Section) -> Vec<String> {
    let mut blocks = vec![format!("## {}", text(&heading(section)))];
    blocks.extend(section.description.as_ref().map(paragraph));
    blocks.push(join(section.results.iter().map(summary), "\n"));
    blocks.extend(section.notes.iter().map(note));
    blocks.push(text(&section.applies_to));
    blocks.push(terms::selectors(section));
    if let Some(instructions) = section.instructions.as_ref().map(paragraph) {
        blocks.push(format!("**{}:** {instructions}", sentences::INSTRUCTIONS));
    }
    blocks.extend(section.requirements_description.as_ref().map(paragraph));
    blocks.push(terms::requirements(section));
    // A cell cannot hold a note, so the notes follow the table, each after its row's words.
    let all_terms = section.selectors.iter().chain(&section.requirements);
    for term in all_terms.filter(|term| !term.notes.is_empty()) {
        blocks.push(terms::statement(term));
        blocks.extend(term.notes.iter().map(note));
    }
    blocks.extend(section.closing_notes.iter().map(note));
    blocks
}

fn result(summary: &Summary) -> String {
    let model = summary.model.as_deref();
    text(&sentences::in_model(&summary.badge.label, model))
}

fn summary(summary: &Summary) -> String {
    let counts = summary.bar.as_ref().map(|bar| bar.label.as_str());
    let detail = counts.or(summary.remark).unwrap_or_default();
    format!("- **{}:** {detail}", result(summary))
}
