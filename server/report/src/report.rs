//! Decides once what a run has to say, so that the exit code and every format agree.

use std::collections::HashSet;
use std::sync::Arc;

use ids_check::Failures;
use ids_lint::rules::file::limit_exceeded;
use ids_lint::rules::model::schema_not_listed;
use ids_lint::{Audited, Diagnostic, Finding, Levels, Severity};
use ids_model::Model;
use ids_spec::words::{count, quoted};
use ids_syntax::Span;

use crate::input::{FileReport, ModelReport, NOT_CHECKED, Stop};
use crate::verdict::{Element, Remark, Status, Verdict, defects_finding};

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
    /// Why specifications are invalid, where the settings have silenced or softened the errors that would say so.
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

pub(crate) struct Message<'a> {
    pub code: &'static str,
    pub severity: Severity,
    pub span: Span,
    /// The first line stands alone, and further lines give details.
    pub text: String,
    /// `None` if no rule found it.
    pub diagnostic: Option<Diagnostic>,
    /// The path of the model that it is about.
    pub model: Option<&'a str>,
    /// The elements that a warning is about.
    pub elements: Option<&'a Failures>,
    /// A line that names a few of those elements, for the formats that cannot list them all.
    examples: Option<String>,
    /// Whether an earlier specification has said the same of this model.
    pub is_repeat: bool,
}

impl<'a> Report<'a> {
    pub fn new(files: &'a [FileReport], stops: &'a [Stop], deny_warnings: bool) -> Report<'a> {
        let failing_level = if deny_warnings {
            Severity::Warning
        } else {
            Severity::Error
        };
        Report {
            files: files.iter().map(File::new).collect(),
            stops,
            failing_level,
        }
    }

    /// Whether the exit code must say that something is wrong.
    pub fn fails(&self) -> bool {
        !self.stops.is_empty()
            || self
                .models()
                .any(|model| model.source.status() != Status::Pass)
            || self
                .files
                .iter()
                .flat_map(File::all_messages)
                .any(|message| self.is_failed_by(message))
    }

    /// The limits that the IDS files pass, each after its file's path.
    pub fn limits_passed(&self) -> Vec<String> {
        let first_limit = |file: &File| {
            let limit = file
                .messages
                .iter()
                .find(|message| message.code == limit_exceeded::RULE.code)?;
            Some(format!("{}: {}", file.source.path, limit.text))
        };
        self.files.iter().filter_map(first_limit).collect()
    }

    pub(crate) fn is_failed_by(&self, message: &Message) -> bool {
        message.severity <= self.failing_level
    }

    pub(crate) fn models(&self) -> impl Iterator<Item = &Checked<'a>> {
        self.files.iter().flat_map(|file| &file.models)
    }

    /// What fails the run in an IDS itself, apart from what its invalid specifications give as their reasons.
    pub(crate) fn faults_of<'f>(&self, file: &'f File<'a>) -> Vec<&'f Message<'a>> {
        let rows = file
            .models
            .first()
            .into_iter()
            .flat_map(|model| &model.rows);
        let reasons: HashSet<_> = rows
            .filter_map(|row| row.audited.obstacle.as_ref())
            .map(Arc::as_ptr)
            .collect();
        let is_reason = |message: &Message| {
            message
                .finding()
                .is_some_and(|finding| reasons.contains(&finding))
        };
        file.messages
            .iter()
            .filter(|message| self.is_failed_by(message) && !is_reason(message))
            .collect()
    }
}

impl<'a> File<'a> {
    fn new(source: &'a FileReport) -> File<'a> {
        let mut messages: Vec<_> = source
            .diagnostics
            .iter()
            .cloned()
            .map(Message::new)
            .collect();
        insist_on_limits(source, &mut messages);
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
        File {
            source,
            messages,
            obstacles,
            models,
        }
    }

    /// The messages of the IDS, then those of each model, with nothing said twice.
    pub fn all_messages(&self) -> impl Iterator<Item = &Message<'a>> {
        let of_models = self.models.iter().flat_map(Checked::all_messages);
        self.messages.iter().chain(&self.obstacles).chain(of_models)
    }
}

/// A limit that is passed decides the exit code, so it is an error whatever the settings say.
fn insist_on_limits(file: &FileReport, messages: &mut Vec<Message>) {
    if !file.analysis.exceeds_limit() {
        return;
    }
    let is_limit = |message: &Message| message.code == limit_exceeded::RULE.code;
    if !messages.iter().any(is_limit) {
        let mut unsilenced = file
            .analysis
            .diagnostics(&Levels::default())
            .into_iter()
            .map(Message::new);
        let ignored = || {
            let text = "the file passes a limit on its nesting or on the size of a pattern";
            Message::error(
                Finding::new(&limit_exceeded::RULE, Span::at(0), text).into(),
                0,
            )
        };
        messages.push(unsilenced.find(is_limit).unwrap_or_else(ignored));
    }
    for limit in messages.iter_mut().filter(|message| is_limit(message)) {
        limit.severity = Severity::Error;
    }
}

fn unsaid_obstacles<'a>(file: &FileReport, said: &[Message]) -> Vec<Message<'a>> {
    let errors: HashSet<_> = said
        .iter()
        .filter(|message| message.severity == Severity::Error)
        .filter_map(Message::finding)
        .collect();
    let mut unsaid = Vec::new();
    for (start, audited) in file.analysis.specifications() {
        let Some(obstacle) = &audited.obstacle else {
            continue;
        };
        if !errors.contains(&Arc::as_ptr(obstacle)) {
            let name = quoted(&audited.specification.name);
            let text = format!(
                "the specification {name} cannot be checked: {}",
                obstacle.message
            );
            unsaid.push(Message {
                text,
                ..Message::error(obstacle.clone(), start)
            });
        }
    }
    unsaid
}

impl<'a> Checked<'a> {
    fn new(file: &'a FileReport, source: &'a ModelReport) -> Checked<'a> {
        let mut messages = Vec::new();
        if let Some(defects) = defects_finding(&source.model, source.link) {
            let admitted = file.analysis.admit(defects.into(), 0, &file.levels);
            messages.extend(admitted.map(|diagnostic| Message::new(diagnostic).about(source)));
        }
        if source.verdicts.is_empty() {
            let text =
                "the model was not checked, as the IDS has no specification that can be read";
            messages.push(
                Message::plain(NOT_CHECKED, Severity::Error, source.link, text.into())
                    .about(source),
            );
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
        let of_rows = rows.iter_mut().flat_map(|row| &mut row.messages);
        for repeat in of_rows
            .filter(|message| message.code == schema_not_listed::RULE.code)
            .skip(1)
        {
            repeat.is_repeat = true;
        }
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
        let is_failure = |diagnostic: &Diagnostic| diagnostic.finding.level == Severity::Error;
        self.messages
            .iter()
            .filter(move |message| !message.diagnostic.as_ref().is_some_and(is_failure))
    }

    /// The notes that are warnings, or that the settings have made errors.
    pub fn warnings(&self) -> impl Iterator<Item = &Message<'a>> {
        self.notes()
            .filter(|note| note.severity <= Severity::Warning)
    }

    pub fn passes_with_warning(&self) -> bool {
        self.verdict.status() == Status::Pass && self.warnings().next().is_some()
    }
}

impl<'a> Message<'a> {
    fn plain(code: &'static str, severity: Severity, span: Span, text: String) -> Message<'a> {
        let (diagnostic, model, elements, examples) = (None, None, None, None);
        Message {
            code,
            severity,
            span,
            text,
            diagnostic,
            model,
            elements,
            examples,
            is_repeat: false,
        }
    }

    fn new(diagnostic: Diagnostic) -> Message<'a> {
        let plain = Message::plain(
            diagnostic.code(),
            diagnostic.severity,
            diagnostic.span(),
            diagnostic.message().into(),
        );
        Message {
            diagnostic: Some(diagnostic),
            ..plain
        }
    }

    fn error(finding: Arc<Finding>, offset: usize) -> Message<'a> {
        Message::new(Diagnostic {
            finding,
            offset,
            severity: Severity::Error,
        })
    }

    fn about(self, model: &'a ModelReport) -> Message<'a> {
        Message {
            model: Some(&model.path),
            ..self
        }
    }

    /// A failure is reported even where its rule is silenced, as it decides the exit code.
    fn of_remark(
        remark: &'a Remark,
        start: usize,
        file: &FileReport,
        model: &'a ModelReport,
    ) -> Option<Message<'a>> {
        let mut message = match remark.finding.level {
            Severity::Error => Message::error(remark.finding.clone(), start),
            _ => Message::new(
                file.analysis
                    .admit(remark.finding.clone(), start, &file.levels)?,
            ),
        };
        if remark.elements.count > 0 {
            message.elements = Some(&remark.elements);
            message.examples = examples_line(remark, &model.model);
        }
        Some(message.about(model))
    }

    /// Tells one finding from another.
    fn finding(&self) -> Option<*const Finding> {
        self.diagnostic
            .as_ref()
            .map(|diagnostic| Arc::as_ptr(&diagnostic.finding))
    }

    pub fn headline(&self) -> &str {
        self.text.lines().next().unwrap_or_default()
    }

    /// The lines of the text, and one that names a few elements.
    pub fn lines(&self) -> impl Iterator<Item = &str> {
        self.text.split('\n').chain(self.examples.as_deref())
    }

    /// All the lines, after the path of the model.
    pub fn with_model(&self) -> String {
        let model = self
            .model
            .map_or(String::new(), |model| format!("{model}: "));
        model + &self.lines().collect::<Vec<_>>().join("\n")
    }
}

/// Names those of a warning's examples that its own text does not.
fn examples_line(remark: &Remark, model: &Model) -> Option<String> {
    let mut names: Vec<_> = remark
        .examples
        .iter()
        .map(|&entity| Element::of(model, entity).to_string())
        .collect();
    names.retain(|name| !remark.finding.message.contains(name));
    if names.is_empty() {
        return None;
    }
    let lead = if names.len() < remark.examples.len() {
        "also"
    } else {
        "elements"
    };
    let others = remark.elements.count.saturating_sub(remark.examples.len());
    let rest = if others > 0 {
        format!(", and {} more", count(others))
    } else {
        String::new()
    };
    Some(format!("{lead}: {}{rest}", names.join(", ")))
}
