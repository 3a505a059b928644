//! One thing that a report says: a diagnostic, a failure or a warning, with its level and place.

use std::sync::Arc;

use ids_check::Failures;
use ids_lint::rules::model::{failure_waived, model_defects, model_unreadable};
use ids_lint::{Diagnostic, Finding, Origin, Severity};
use ids_sheet::Address;
use ids_syntax::Span;

use crate::extract::Extract;
use crate::input::{FileResults, ModelResults, Place};
use crate::sentences;
use crate::verdict::Remark;
use crate::waivers::warns_of_rows;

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
    /// In a spreadsheet, its cell and that cell's name, with which the text then starts.
    pub cell: Option<(Address, String)>,
    /// Whether an earlier specification has said the same of this model.
    pub is_repeat: bool,
}

impl<'a> Message<'a> {
    pub fn plain(code: &'static str, severity: Severity, span: Span, text: &str) -> Message<'a> {
        Message {
            code,
            severity,
            span,
            text: text.into(),
            diagnostic: None,
            model: None,
            elements: None,
            examples: None,
            cell: None,
            is_repeat: false,
        }
    }

    pub fn new(diagnostic: Diagnostic) -> Message<'a> {
        let mut message = Message::plain(
            diagnostic.code(),
            diagnostic.severity,
            diagnostic.span(),
            diagnostic.message(),
        );
        message.diagnostic = Some(diagnostic);
        message
    }

    /// A finding as an error, whatever the settings say of its rule.
    pub fn error(finding: Arc<Finding>, offset: usize) -> Message<'a> {
        Message::new(Diagnostic {
            finding,
            offset,
            severity: Severity::Error,
        })
    }

    pub fn about(mut self, model: &'a ModelResults) -> Message<'a> {
        self.model = Some(&model.path);
        self
    }

    pub fn of_remark(
        remark: &'a Remark,
        start: usize,
        file: &FileResults,
        model: &'a ModelResults,
    ) -> Option<Message<'a>> {
        let mut message = Message::new(remark.reported(&file.analysis, start, &file.levels)?);
        if remark.elements.count > 0 {
            message.elements = Some(&remark.elements);
            message.examples = examples_line(remark, &model.model);
        }
        Some(message.about(model))
    }

    /// Names its cell, unless it is about a model as a whole.
    pub fn name_cell(&mut self, origin: &Origin) {
        let Some(diagnostic) = &self.diagnostic else {
            return;
        };
        if ![&model_unreadable::RULE, &model_defects::RULE].contains(&diagnostic.finding.rule) {
            let address = origin.cell_of(diagnostic);
            let name = origin.cells.name(address);
            self.text = format!(
                "{name}: {}",
                Origin::reworded(diagnostic).unwrap_or(&self.text)
            );
            self.cell = Some((address, name));
        }
    }

    pub fn text_without_cell(&self) -> &str {
        let start = self
            .cell
            .as_ref()
            .map_or(0, |(_, name)| name.len() + ": ".len());
        &self.text[start..]
    }

    pub fn place(&self, file: &FileResults) -> Place {
        match (&self.cell, file.analysis.origin()) {
            (Some((address, _)), _) => Place::of_cell(*address),
            (None, Some(_)) => Place::of_cell(Address::default()),
            (None, None) => file.place(self.span),
        }
    }

    /// `None` in a spreadsheet, where the text says more.
    pub fn line_to_tell(&self, file: &FileResults) -> Option<usize> {
        file.analysis
            .origin()
            .is_none()
            .then(|| file.line(self.span.start))
    }

    /// Tells one finding from another.
    pub fn finding_address(&self) -> Option<*const Finding> {
        let diagnostic = self.diagnostic.as_ref()?;
        Some(Arc::as_ptr(&diagnostic.finding))
    }

    pub fn is_warning_or_worse(&self) -> bool {
        self.severity <= Severity::Warning
    }

    /// Whether its rule finds errors. A warning that the settings have made an error is no failure.
    pub fn is_failure(&self) -> bool {
        let diagnostic = self.diagnostic.as_ref();
        diagnostic.is_some_and(|diagnostic| diagnostic.finding.level == Severity::Error)
    }

    /// Whether it tells of waived failures.
    pub fn is_waived(&self) -> bool {
        self.code == failure_waived::RULE.code
    }

    /// Waived failures are counted apart, unless the settings make a problem of them.
    pub fn is_waived_note(&self) -> bool {
        self.is_waived() && !self.is_warning_or_worse()
    }

    /// Whether it warns of rows in the table of waivers.
    pub fn is_about_waivers(&self) -> bool {
        warns_of_rows(self.code)
    }

    pub fn headline(&self) -> &str {
        self.text.lines().next().unwrap_or_default()
    }

    /// The lines of the text, and one that names a few elements.
    pub fn lines(&self) -> impl Iterator<Item = &str> {
        self.text.split('\n').chain(self.examples.as_deref())
    }

    /// All the lines as one text.
    pub fn full_text(&self) -> String {
        self.lines().collect::<Vec<_>>().join("\n")
    }

    /// All the lines, after the path of the model.
    pub fn with_model(&self) -> String {
        match self.model {
            Some(model) => format!("{model}: {}", self.full_text()),
            None => self.full_text(),
        }
    }
}

/// Names those of a warning's examples that its own text does not.
fn examples_line(remark: &Remark, model: &Extract) -> Option<String> {
    let mut names = Vec::new();
    for element in &remark.examples {
        let name = &model.examples[element];
        if !remark.finding.message.contains(name) {
            names.push(name.clone());
        }
    }
    if names.is_empty() {
        return None;
    }
    let follows_others = names.len() < remark.examples.len();
    let unnamed = remark.elements.count.saturating_sub(remark.examples.len());
    Some(sentences::example_elements(&names, follows_others, unnamed))
}
