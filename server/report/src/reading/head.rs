//! The top of the document: its title and details, what was checked, and the file's own findings.

use askama::Template;
use ids_check::Unchecked;
use ids_lint::{Diagnostic, Severity};

use super::note::Note;
use super::part::Parts;
use super::prose::{Prose, filled};
use super::sentences;
use crate::extract::Provenance;
use crate::page::{Badge, Card};
use crate::totals::Totals;

#[derive(Template)]
#[template(path = "reading/head.html")]
pub(super) struct Head {
    pub title: String,
    pub description: Option<Prose>,
    pub details: Vec<(&'static str, String)>,
    pub notes: Vec<Note>,
    /// One for each model, with what is wrong with its file.
    pub cards: Vec<(Card, Option<Note>)>,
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
        let models = reading.models.iter().enumerate();
        Head {
            title: info("title").unwrap_or(reading.file_name.clone()),
            description: info("description").map(|text| Prose { text }),
            details,
            notes: notes(parts),
            cards: models
                .map(|(index, model)| {
                    (
                        card(parts, index),
                        model.diagnostic.as_ref().map(|one| note(parts, one)),
                    )
                })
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
    notes.extend(parts.findings.iter().map(|finding| note(parts, finding)));
    for span in &parts.unread {
        let line = parts.lines().line_of(span.start);
        notes.push(Note::new(
            Severity::Error,
            &sentences::unread_in_line(line + 1),
            line,
        ));
    }
    notes
}

fn note(parts: &Parts, diagnostic: &Diagnostic) -> Note {
    let line = parts.lines().line_of(diagnostic.span().start);
    Note::new(diagnostic.severity, diagnostic.message(), line)
}

fn card(parts: &Parts, index: usize) -> Card {
    let (linked, name) = (&parts.reading.models[index], &parts.model_names[index]);
    let model = linked.model.as_deref();
    let unchecked = |badge| Card::unchecked(name, model.map(Provenance::of).as_ref(), badge);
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
    let mut outcomes = Vec::new();
    totals.add_unread(parts.unread.len());
    let results = parts.parts.iter().flat_map(|part| &part.results);
    for checked in results.filter(|checked| checked.index == index) {
        let Some(verdict) = checked.verdict else {
            return unchecked(Badge::waiting(sentences::CHECKING));
        };
        totals.add(verdict, checked.warnings() > 0);
        outcomes.extend(&verdict.outcome);
        warnings += checked.warnings();
    }
    warnings += usize::from(
        linked
            .diagnostic
            .as_ref()
            .is_some_and(|one| one.severity <= Severity::Warning),
    );
    let badge = Badge::new(totals.status(), warnings, totals.waived);
    let unchecked = Unchecked::of(model, outcomes);
    Card::new(name, &Provenance::of(model), badge, &totals, &unchecked)
}
