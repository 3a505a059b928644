//! Decides once what a run has to say, so that the exit code and every format agree.

use std::collections::HashSet;
use std::sync::Arc;

use ids_lint::rules::file::limit_exceeded;
use ids_lint::rules::model::schema_not_listed;
use ids_lint::{Audited, Finding, Levels, Origin, Severity};
use ids_syntax::Span;

use crate::input::{FileReport, ModelReport, NOT_CHECKED, Stop};
use crate::message::Message;
use crate::sentences;
use crate::verdict::{Status, Verdict, defects_finding};

/// All that a run has to say.
pub struct Report<'a> {
    pub(crate) files: Vec<File<'a>>,
    pub(crate) stops: &'a [Stop],
    /// The mildest level that fails the run.
    failing_level: Severity,
}

pub(crate) struct File<'a> {
    pub source: &'a FileReport,
    /// What is wrong with the IDS itself and with its links.
    pub messages: Vec<Message<'a>>,
    /// Why specifications are invalid, where the settings have silenced or softened the errors that
    /// would say so.
    pub obstacles: Vec<Message<'a>>,
    pub models: Vec<Checked<'a>>,
}

/// One model against one IDS.
pub(crate) struct Checked<'a> {
    pub source: &'a ModelReport,
    /// About the model as a whole: its defects, or that nothing was asked of it.
    pub messages: Vec<Message<'a>>,
    pub rows: Vec<Row<'a>>,
}

/// One specification's result in one model.
pub(crate) struct Row<'a> {
    pub start: usize,
    pub audited: &'a Audited,
    pub verdict: &'a Verdict,
    /// Its warnings and failures.
    pub messages: Vec<Message<'a>>,
}

impl FileReport {
    /// Whether the exit code must say that something is wrong.
    pub fn fails(&self, deny_warnings: bool) -> bool {
        Report::new(std::slice::from_ref(self), &[], deny_warnings).fails()
    }
}

impl<'a> Report<'a> {
    pub fn new(files: &'a [FileReport], stops: &'a [Stop], deny_warnings: bool) -> Report<'a> {
        let failing_level = if deny_warnings {
            Severity::Warning
        } else {
            Severity::Error
        };
        let mut files: Vec<_> = files.iter().map(File::new).collect();
        say_once_per_cell(&mut files);
        Report {
            files,
            stops,
            failing_level,
        }
    }

    /// Whether the exit code must say that something is wrong.
    pub fn fails(&self) -> bool {
        let has_not_passed = |model: &Checked| model.source.status() != Status::Pass;
        !self.stops.is_empty()
            || self.models().any(has_not_passed)
            || self.messages().any(|message| self.is_failed_by(message))
    }

    /// The limits that the IDS files pass, each after its file's path.
    pub fn limits_passed(&self) -> Vec<String> {
        let mut limits = Vec::new();
        for file in &self.files {
            if let Some(limit) = file.messages.iter().find(|message| is_limit(message)) {
                limits.push(format!("{}: {}", file.source.path, limit.text));
            }
        }
        limits
    }

    pub(crate) fn messages(&self) -> impl Iterator<Item = &Message<'a>> {
        self.files.iter().flat_map(File::all_messages)
    }

    pub(crate) fn is_failed_by(&self, message: &Message) -> bool {
        message.severity <= self.failing_level
    }

    pub(crate) fn models(&self) -> impl Iterator<Item = &Checked<'a>> {
        self.files.iter().flat_map(|file| &file.models)
    }

    /// What fails the run in an IDS itself, apart from what its invalid specifications give as
    /// their reasons.
    pub(crate) fn faults_of<'f>(&self, file: &'f File<'a>) -> Vec<&'f Message<'a>> {
        let mut reasons = HashSet::new();
        // Every model has a row for each specification, so the first model's rows are enough.
        if let Some(model) = file.models.first() {
            for row in &model.rows {
                reasons.extend(row.audited.obstacle.as_ref().map(Arc::as_ptr));
            }
        }
        let is_reason = |message: &Message| {
            let address = message.finding_address();
            address.is_some_and(|address| reasons.contains(&address))
        };
        file.messages
            .iter()
            .filter(|message| self.is_failed_by(message) && !is_reason(message))
            .collect()
    }
}

impl<'a> File<'a> {
    fn new(source: &'a FileReport) -> File<'a> {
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

/// One cell can serve many specifications, also in several files, and its fault is still one.
fn say_once_per_cell(files: &mut [File]) {
    let mut said = HashSet::new();
    for file in files {
        let path = &file.source.path;
        (file.messages)
            .retain(|message| message.cell.is_none() || said.insert((path, message.text.clone())));
    }
}

fn is_limit(message: &Message) -> bool {
    message.code == limit_exceeded::RULE.code
}

/// A limit that is passed decides the exit code, so it is an error whatever the settings say.
fn insist_on_limits(file: &FileReport, messages: &mut Vec<Message>) {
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
fn insist_on_unread(file: &FileReport, messages: &mut Vec<Message>) {
    for unread in file.analysis.unread_specifications() {
        let says_so = |said: &Message| said.severity == Severity::Error && said.span.meets(unread);
        if !messages.iter().any(says_so) {
            let (start, text) = (Span::at(unread.start), sentences::SPECIFICATION_NOT_READ);
            messages.push(Message::plain(NOT_CHECKED, Severity::Error, start, text));
        }
    }
}

/// The message about a limit that the settings or a comment have silenced.
fn silenced_limit<'a>(file: &FileReport) -> Message<'a> {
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
fn unsaid_obstacles<'a>(file: &FileReport, said: &[Message]) -> Vec<Message<'a>> {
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

/// That the model's schema is not listed is worth saying once, and not for every specification.
fn mark_repeats(rows: &mut [Row]) {
    let messages = rows.iter_mut().flat_map(|row| &mut row.messages);
    let about_schema = messages.filter(|message| message.code == schema_not_listed::RULE.code);
    for repeat in about_schema.skip(1) {
        repeat.is_repeat = true;
    }
}

impl<'a> Checked<'a> {
    fn new(file: &'a FileReport, source: &'a ModelReport) -> Checked<'a> {
        let mut messages = Vec::new();
        if let Some(defects) = defects_finding(&source.model, source.link)
            && let Some(diagnostic) = file.analysis.admit(defects.into(), 0, &file.levels)
        {
            messages.push(Message::new(diagnostic).about(source));
        }
        if source.verdicts.is_empty() {
            let text = sentences::MODEL_NOT_CHECKED;
            let message = Message::plain(NOT_CHECKED, Severity::Error, source.link, text);
            messages.push(message.about(source));
        }

        let mut rows = Vec::new();
        for ((start, audited), verdict) in file.analysis.specifications().zip(&source.verdicts) {
            let admitted = verdict
                .remarks
                .iter()
                .filter_map(|remark| Message::of_remark(remark, start, file, source));
            rows.push(Row {
                start,
                audited,
                verdict,
                messages: admitted.collect(),
            });
        }
        mark_repeats(&mut rows);
        Checked {
            source,
            messages,
            rows,
        }
    }

    pub fn all_messages(&self) -> impl Iterator<Item = &Message<'a>> {
        let of_rows = self.rows.iter().flat_map(|row| &row.messages);
        self.messages
            .iter()
            .chain(of_rows)
            .filter(|message| !message.is_repeat)
    }

    /// Why the model is invalid, where no specification is to blame.
    pub fn reason(&self) -> Option<&str> {
        self.messages
            .iter()
            .find(|message| message.code == NOT_CHECKED)
            .map(|message| message.text.as_str())
    }
}

impl<'a> Row<'a> {
    /// What is said beside the verdict, at whatever level the settings give it.
    pub fn notes(&self) -> impl Iterator<Item = &Message<'a>> {
        self.messages.iter().filter(|message| !message.is_failure())
    }

    /// The notes that are warnings, or that the settings have made errors.
    pub fn warnings(&self) -> impl Iterator<Item = &Message<'a>> {
        self.notes().filter(|note| note.is_warning_or_worse())
    }

    pub fn passes_with_warning(&self) -> bool {
        self.verdict.status() == Status::Pass && self.warnings().next().is_some()
    }
}
