//! Decides once what a run has to say, so that the exit code and every format agree.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use ids_check::Unchecked;
use ids_lint::rules::file::limit_exceeded;
use ids_lint::rules::model::{schema_not_listed, specification_failed};
use ids_lint::{Audited, Finding, Levels, Origin, Rule, Severity};
use ids_model::{Entity, Model};
use ids_syntax::Span;

use crate::comparison::{Earlier, RowSince, Since, compare};
use crate::element::Element;
use crate::input::{FileReport, ModelReport, NOT_CHECKED, Stop};
use crate::message::Message;
use crate::sentences;
use crate::verdict::{EXAMPLES, Failed, Status, Verdict, defects_finding};

/// All that a run has to say.
pub struct Report<'a> {
    pub(crate) files: Vec<File<'a>>,
    pub(crate) stops: &'a [Stop],
    /// What has changed in the whole run, if it is compared with an earlier one.
    pub(crate) since: Option<Since>,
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
    /// What no specification of the whole run selects.
    pub unchecked: Arc<Unchecked>,
    /// Whether no earlier IDS of the run was checked against this model.
    pub is_first_of_model: bool,
    pub since: Option<Since>,
}

/// One specification's result in one model.
pub(crate) struct Row<'a> {
    pub start: usize,
    pub audited: &'a Audited,
    pub verdict: &'a Verdict,
    /// Its warnings and failures, waived ones too.
    pub messages: Vec<Message<'a>>,
    pub since: Option<RowSince>,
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
        let unchecked = unchecked_by_model(files);
        let mut files: Vec<_> = files.iter().map(|it| File::new(it, &unchecked)).collect();
        mark_first_of_each_model(&mut files);
        say_once_per_cell(&mut files);
        Report {
            files,
            stops,
            since: None,
            failing_level,
        }
    }

    /// Also says what has changed since an earlier report. That never decides whether it fails.
    pub fn since(mut self, earlier: &Earlier) -> Report<'a> {
        let sources: Vec<_> = self.files.iter().map(|file| file.source).collect();
        let comparison = compare(&sources, earlier);
        let models = self.files.iter_mut().flat_map(|file| &mut file.models);
        for (checked, (since, of_rows)) in models.zip(comparison.models) {
            checked.since = Some(since);
            for (row, since) in checked.rows.iter_mut().zip(of_rows) {
                row.take_comparison(since, &checked.source.model);
            }
        }
        self.since = Some(comparison.whole);
        self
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

    pub(crate) fn rows(&self) -> impl Iterator<Item = &Row<'a>> {
        self.models().flat_map(|model| &model.rows)
    }

    /// What fails the run in an IDS itself, apart from what its invalid specifications give as
    /// their reasons. The warnings on its waivers are among these too.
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
        let is_told = |message: &Message| {
            let warns_of_waivers = message.is_about_waivers() && message.is_warning_or_worse();
            self.is_failed_by(message) || warns_of_waivers
        };
        file.messages
            .iter()
            .filter(|message| is_told(message) && !is_reason(message))
            .collect()
    }
}

impl<'a> File<'a> {
    fn new(source: &'a FileReport, unchecked: &ByModel<Arc<Unchecked>>) -> File<'a> {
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
            .map(|model| Checked::new(source, model, unchecked[&Arc::as_ptr(&model.model)].clone()))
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

type ByModel<T> = HashMap<*const Model, T>;

/// An element that any IDS of the run selects is checked.
fn unchecked_by_model(files: &[FileReport]) -> ByModel<Arc<Unchecked>> {
    let mut checks = ByModel::<Vec<&ModelReport>>::new();
    for check in files.iter().flat_map(|file| &file.models) {
        let of_model = checks.entry(Arc::as_ptr(&check.model));
        of_model.or_default().push(check);
    }
    let unchecked = |checks: Vec<&ModelReport>| {
        let verdicts = checks.iter().flat_map(|check| &check.verdicts);
        let outcomes = verdicts.filter_map(|verdict| verdict.outcome.as_ref());
        Arc::new(Unchecked::of(&checks[0].model, outcomes))
    };
    let checks = checks.into_iter();
    checks.map(|(model, all)| (model, unchecked(all))).collect()
}

fn mark_first_of_each_model(files: &mut [File]) {
    let mut seen = HashSet::new();
    for checked in files.iter_mut().flat_map(|file| &mut file.models) {
        checked.is_first_of_model = seen.insert(Arc::as_ptr(&checked.source.model));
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
    fn new(
        file: &'a FileReport,
        source: &'a ModelReport,
        unchecked: Arc<Unchecked>,
    ) -> Checked<'a> {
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
                since: None,
            });
        }
        mark_repeats(&mut rows);
        Checked {
            source,
            messages,
            rows,
            unchecked,
            is_first_of_model: true,
            since: None,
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
        let is_note = |message: &&Message| !message.is_failure() && !message.is_waived();
        self.messages.iter().filter(is_note)
    }

    /// The notes that are warnings, or that the settings have made errors.
    pub fn warnings(&self) -> impl Iterator<Item = &Message<'a>> {
        self.notes().filter(|note| note.is_warning_or_worse())
    }

    /// The rule of its verdict's reason, if it has one.
    pub fn rule_of_reason(&self) -> &'static Rule {
        let obstacle = self.audited.obstacle.as_ref();
        obstacle.map_or(&specification_failed::RULE, |obstacle| obstacle.rule)
    }

    pub fn passes_with_warning(&self) -> bool {
        self.verdict.status() == Status::Pass && self.warnings().next().is_some()
    }

    /// Whether an element's failure is new. `None` if the run is compared with no earlier one.
    pub fn is_new(&self, failed: &Failed, element: Entity) -> Option<bool> {
        let since = self.since.as_ref()?;
        Some(since.is_new(failed.index(&self.audited.specification), element))
    }

    /// How many of a requirement's failures are new, and a few of those by name.
    pub fn since_line(&self, failed: &Failed, model: &Model) -> Option<String> {
        let index = failed.index(&self.audited.specification);
        let new = self.since.as_ref()?.new_elements(index);
        let name = |&element| Element::of(model, element).to_string();
        let names: Vec<_> = new.iter().take(EXAMPLES).map(name).collect();
        let open = failed.failures.count - new.len();
        Some(sentences::new_and_open(new.len(), open, &names))
    }

    fn take_comparison(&mut self, since: RowSince, model: &Model) {
        self.since = Some(since);
        for failed in self.verdict.failed(&self.audited.specification) {
            let (span, line) = (
                failed.head.shifted(self.start),
                self.since_line(&failed, model),
            );
            let mut failures = self.messages.iter_mut().filter(|it| it.is_failure());
            if let Some((message, line)) = failures.find(|it| it.span == span).zip(line) {
                message.text += &format!("\n{line}");
            }
        }
    }
}
