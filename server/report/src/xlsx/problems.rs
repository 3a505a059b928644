//! The sheet of all that is wrong and is no element's failure: errors, warnings and defects.

use std::ptr;

use ids_check::Failures;
use ids_lint::rules::model::model_unreadable;
use ids_lint::{Analysis, Severity};
use ids_sheet::write::{Column, Content, List, Value};
use rust_xlsxwriter::{Workbook, XlsxError};

use super::names::Names;
use super::sentences;
use crate::extract::{Extract, Roster};
use crate::input::{FileResults, NOT_CHECKED};
use crate::message::Message;
use crate::names::{file_name, without_folders};
use crate::report::{Checked, Report};
use crate::waivers::Header;

const COLUMNS: [Column; 12] = [
    Column::new(sentences::LEVEL, Content::Text),
    Column::new(sentences::MESSAGE, Content::Paragraph),
    Column::new(Header::IDS, Content::Text),
    Column::new(sentences::MODEL, Content::Text),
    Column::new(Header::SPECIFICATION, Content::Text),
    Column::new(sentences::RULE, Content::Text),
    Column::new(sentences::LINE, Content::Number),
    Column::new(Header::GLOBAL_ID, Content::Text),
    Column::new(sentences::CLASS, Content::Text),
    Column::new(sentences::NAME, Content::Text),
    Column::new(sentences::STOREY, Content::Text),
    Column::new(sentences::ID, Content::Number),
];

#[derive(Clone, Default)]
pub(super) struct Problem<'a> {
    level: &'static str,
    text: String,
    ids: String,
    model: &'a str,
    specification: &'a str,
    rule: &'static str,
    line: Option<usize>,
    /// Those that a warning is about, each of which gets a row too.
    elements: Option<&'a Failures>,
    /// The IDS and the model that it is about, if it is about a model.
    check: Option<(&'a Analysis, &'a Extract)>,
}

pub(super) fn of<'a>(report: &'a Report, names: &'a Names) -> Vec<Problem<'a>> {
    let mut problems = Vec::new();
    problems.extend(report.stops.iter().map(|stop| Problem {
        level: Severity::Error.name(),
        text: stop.reason.clone(),
        ids: file_name(&stop.path).into(),
        rule: NOT_CHECKED,
        ..Problem::default()
    }));
    for file in &report.files {
        let in_file = Problem {
            ids: names.ids(file.source),
            ..Problem::default()
        };
        // The faults have the warnings on waivers among them.
        let warnings = file.messages.iter().filter(|message| {
            let is_fault = report.is_failed_by(message) || message.is_about_waivers();
            message.is_warning_or_worse() && !is_fault
        });
        for message in report.faults_of(file).into_iter().chain(warnings) {
            problems.push(in_file.saying(file.source, message));
        }
        for checked in &file.models {
            let in_model = Problem {
                model: names.model(checked),
                check: Some((&file.source.analysis, &checked.source.model)),
                ..in_file.clone()
            };
            problems.extend(of_model(&in_model, file.source, checked));
        }
    }
    problems
}

fn of_model<'a>(
    in_model: &Problem<'a>,
    file: &FileResults,
    checked: &'a Checked,
) -> Vec<Problem<'a>> {
    let mut problems = Vec::new();
    for message in &checked.messages {
        if message.is_warning_or_worse() {
            problems.push(in_model.saying(file, message));
        }
    }
    for row in &checked.rows {
        let in_row = Problem {
            specification: &row.audited.specification.name,
            ..in_model.clone()
        };
        problems.extend(row.verdict.reason(row.audited).map(|reason| Problem {
            level: row.verdict.status().name(),
            text: reason.into(),
            rule: row.rule_of_reason().code,
            line: Some(file.line(row.start)),
            ..in_row.clone()
        }));
        for warning in row.warnings().filter(|warning| !warning.is_repeat) {
            problems.push(Problem {
                elements: warning.elements,
                ..in_row.saying(file, warning)
            });
        }
    }
    problems
}

impl<'a> Problem<'a> {
    /// A message in the same place.
    fn saying(&self, file: &FileResults, message: &Message) -> Problem<'a> {
        let text = if message.code == model_unreadable::RULE.code {
            without_folders(&message.text)
        } else {
            message.text.clone()
        };
        Problem {
            level: message.severity.name(),
            text,
            rule: message.code,
            // A warning on waivers names their rows instead.
            line: (message.line_to_tell(file)).filter(|_| !message.is_about_waivers()),
            ..self.clone()
        }
    }

    fn shares_check_with(&self, other: &Problem) -> bool {
        let addresses = |(ids, model)| (ptr::from_ref(ids), ptr::from_ref(model));
        self.check.map(addresses) == other.check.map(addresses)
    }

    fn cells<'c>(&'c self, text: &'c str) -> impl Iterator<Item = Value<'c>> {
        let texts = [
            self.level,
            text,
            &self.ids,
            self.model,
            self.specification,
            self.rule,
        ];
        let line = (self.line).map_or(Value::Text(""), |line| Value::Number(line as f64));
        texts.map(Value::Text).into_iter().chain([line])
    }
}

pub(super) fn write(book: &mut Workbook, problems: &[Problem]) -> Result<(), XlsxError> {
    let mut list = List::new(book, sentences::PROBLEMS, COLUMNS.into());
    for of_check in problems.chunk_by(Problem::shares_check_with) {
        let has_elements = of_check.iter().any(|problem| problem.elements.is_some());
        let check = of_check[0].check.filter(|_| has_elements);
        let roster = check.map(|(ids, model)| model.details.roster(ids));
        let roster = roster.transpose()?;
        for problem in of_check {
            list.add(problem.cells(&problem.text))?;
            if let Some((elements, roster)) = problem.elements.zip(roster.as_ref()) {
                add_elements(&mut list, problem, elements, roster)?;
            }
        }
    }
    list.finish()
}

fn add_elements(
    list: &mut List,
    problem: &Problem,
    elements: &Failures,
    roster: &Roster,
) -> Result<(), XlsxError> {
    let reasons: Vec<_> = elements.causes.iter().map(|cause| cause.reason()).collect();
    for (entity, cause) in elements.in_order() {
        let element = roster.element(entity);
        let texts = [
            element.global_id.as_deref().unwrap_or_default(),
            element.class,
            element.name.as_deref().unwrap_or_default(),
            &roster.storey_name(entity),
        ];
        let cells = problem.cells(&reasons[cause]).chain(texts.map(Value::Text));
        list.add(cells.chain([Value::Number(element.id as f64)]))?;
    }
    Ok(())
}
