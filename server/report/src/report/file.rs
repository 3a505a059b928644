//! One IDS in a run, with the errors that no setting may silence.

use std::collections::HashSet;
use std::sync::Arc;

use ids_lint::rules::file::limit_exceeded;
use ids_lint::{Finding, Levels, Origin, Severity};
use ids_syntax::Span;

use super::checked::Checked;
use crate::input::{FileResults, NOT_CHECKED};
use crate::message::Message;
use crate::sentences;

pub(crate) struct File<'a> {
    pub source: &'a FileResults,
    /// What is wrong with the IDS itself and with its links.
    pub messages: Vec<Message<'a>>,
    /// Why specifications are invalid, where the settings have silenced or softened the errors that
    /// would say so.
    pub obstacles: Vec<Message<'a>>,
    pub models: Vec<Checked<'a>>,
}

impl<'a> File<'a> {
    pub(super) fn new(source: &'a FileResults) -> File<'a> {
        let diagnostics = source.diagnostics.iter().cloned();
        let mut messages: Vec<_> = diagnostics.map(Message::new).collect();
        insist_on_limits(source, &mut messages);
        if !source.models.is_empty() {
            insist_on_unread(source, &mut messages);
        }
        let obstacles = if source.models.is_empty() {
            Vec::new()
        } else {
            unsaid_obstacles(source, &messages)
        };
        let models = source
            .models
            .iter()
            .map(|model| Checked::new(source, model))
            .collect();
        let mut file = File {
            source,
            messages,
            obstacles,
            models,
        };
        if let Some(origin) = source.analysis.origin() {
            file.name_cells(origin);
        }
        file
    }

    fn name_cells(&mut self, origin: &Origin) {
        let rows = self.models.iter_mut().flat_map(|model| &mut model.rows);
        let own = self.messages.iter_mut().chain(&mut self.obstacles);
        for message in own.chain(rows.flat_map(|row| &mut row.messages)) {
            message.name_cell(origin);
        }
    }

    /// The messages of the IDS, then those of each model, with nothing said twice.
    pub fn all_messages(&self) -> impl Iterator<Item = &Message<'a>> {
        let of_models = self.models.iter().flat_map(Checked::all_messages);
        self.messages.iter().chain(&self.obstacles).chain(of_models)
    }
}

pub(super) fn is_limit(message: &Message) -> bool {
    message.code == limit_exceeded::RULE.code
}

/// A limit that is passed decides the exit code, so it is an error whatever the settings say.
fn insist_on_limits(file: &FileResults, messages: &mut Vec<Message>) {
    if !file.analysis.exceeds_limit() {
        return;
    }
    if !messages.iter().any(is_limit) {
        messages.push(silenced_limit(file));
    }
    for limit in messages.iter_mut().filter(|message| is_limit(message)) {
        limit.severity = Severity::Error;
    }
}

/// A model has not passed what could not be read, even if the settings have silenced the error.
fn insist_on_unread(file: &FileResults, messages: &mut Vec<Message>) {
    for unread in file.analysis.unread_specifications() {
        let says_so = |said: &Message| said.severity == Severity::Error && said.span.meets(unread);
        if !messages.iter().any(says_so) {
            let (start, text) = (Span::at(unread.start), sentences::SPECIFICATION_NOT_READ);
            messages.push(Message::plain(NOT_CHECKED, Severity::Error, start, text));
        }
    }
}

/// The message about a limit that the settings or a comment have silenced.
fn silenced_limit<'a>(file: &FileResults) -> Message<'a> {
    let without_settings = file.analysis.diagnostics(&Levels::default());
    if let Some(limit) = without_settings
        .into_iter()
        .map(Message::new)
        .find(is_limit)
    {
        return limit;
    }
    let finding = Finding::new(&limit_exceeded::RULE, Span::at(0), sentences::LIMIT_PASSED);
    Message::error(finding.into(), 0)
}

/// An error for each specification that cannot be checked, unless one that is `said` tells why.
fn unsaid_obstacles<'a>(file: &FileResults, said: &[Message]) -> Vec<Message<'a>> {
    let errors: HashSet<_> = said
        .iter()
        .filter(|message| message.severity == Severity::Error)
        .filter_map(Message::finding_address)
        .collect();
    let mut unsaid = Vec::new();
    for (start, audited) in file.analysis.specifications() {
        let Some(obstacle) = &audited.obstacle else {
            continue;
        };
        if !errors.contains(&Arc::as_ptr(obstacle)) {
            let name = &audited.specification.name;
            let mut message = Message::error(obstacle.clone(), start);
            message.text = sentences::cannot_be_checked(name, &obstacle.message);
            unsaid.push(message);
        }
    }
    unsaid
}
