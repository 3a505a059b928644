//! The top of the document: its title and details, what was checked, and the file's own findings.

use askama::Template;
use ids_lint::Severity;

use super::input::Audience;
use super::note::Note;
use super::part::Parts;
use super::sentences;
use super::term::filled;
use crate::page::{Badge, Card, without_folders};
use crate::totals::Totals;

#[derive(Template)]
#[template(path = "reading/head.html")]
pub(super) struct Head {
    pub title: String,
    pub description: Option<String>,
    pub details: Vec<(&'static str, String)>,
    pub notes: Vec<Note>,
    pub cards: Vec<Card>,
}

impl askama::filters::HtmlSafe for Head {}

impl Head {
    pub fn new(parts: &Parts) -> Head {
        let reading = parts.reading;
        let root = reading.analysis.document().frame().root();
        let info = |name| filled(&root?.child("info")?.child(name)?.text());
        let mut details: Vec<_> = sentences::DETAILS
            .into_iter()
            .filter_map(|(name, label)| Some((label, info(name)?)))
            .collect();
        details.push((sentences::FILE, reading.file_name.clone()));
        Head {
            title: info("title").unwrap_or(reading.file_name.clone()),
            description: info("description"),
            details,
            notes: notes(parts),
            cards: (0..reading.models.len())
                .map(|index| card(parts, index))
                .collect(),
        }
    }
}

fn notes(parts: &Parts) -> Vec<Note> {
    let mut notes = Vec::new();
    if let Some(fault) = &parts.reading.settings_fault {
        notes.push(Note::new(
            Severity::Error,
            &sentences::faulty_settings(fault),
            0,
        ));
    }
    for finding in &parts.findings {
        let line = parts.lines().line_of(finding.span().start);
        let message = match parts.audience {
            Audience::Author => finding.message().into(),
            Audience::Recipient => without_folders(finding.message()),
        };
        notes.push(Note::new(finding.severity, &message, line));
    }
    notes
}

fn card(parts: &Parts, index: usize) -> Card {
    let (linked, name) = (&parts.reading.models[index], &parts.model_names[index]);
    let model = linked.model.as_deref();
    let unchecked = |badge| Card::unchecked(name, model, badge);
    let warning = |label: &str| Badge {
        look: Severity::Warning.name(),
        label: label.into(),
    };
    let model = match (model, linked.is_unreadable) {
        (None, false) => return unchecked(Badge::waiting(sentences::READING)),
        (None, true) => return unchecked(warning(sentences::NOT_CHECKED)),
        (Some(_), true) => return unchecked(warning(sentences::STALE)),
        (Some(model), false) => model,
    };

    let (mut totals, mut warnings) = (Totals::default(), 0);
    let results = parts.parts.iter().flat_map(|part| &part.results);
    for checked in results.filter(|checked| checked.index == index) {
        let Some(verdict) = checked.verdict else {
            return unchecked(Badge::waiting(sentences::CHECKING));
        };
        totals.add(verdict, checked.warnings() > 0);
        warnings += checked.warnings();
    }
    warnings += usize::from(!model.defects().is_empty());
    Card::new(name, model, Badge::new(totals.status(), warnings), &totals)
}
