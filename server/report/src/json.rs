//! The report for programs. Failures are written as they are made, so a million take no memory.

use std::io::{self, Write};

use ids_check::Failures;
use ids_lint::rules::model::model_defects;
use ids_lint::{Diagnostic, Severity};
use ids_model::Model;
use serde::ser::SerializeSeq;
use serde::{Serialize, Serializer};

use crate::element::Element;
use crate::input::{FileReport, NOT_CHECKED, Stop};
use crate::message::Message;
use crate::report::{self, Row};
use crate::verdict::Status;

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    files: Vec<File<'a>>,
}

#[derive(Serialize)]
struct File<'a> {
    path: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    variant: Option<&'a str>,
    diagnostics: Vec<Problem>,
    models: Vec<Checked<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Problem {
    code: &'static str,
    severity: &'static str,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    cell: Option<String>,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
    fixable: bool,
}

#[derive(Serialize)]
struct Checked<'a> {
    path: &'a str,
    schema: &'static str,
    status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<&'a str>,
    defects: Vec<Defect>,
    specifications: Vec<Specification<'a>>,
}

#[derive(Serialize)]
struct Defect {
    kind: &'static str,
    count: usize,
    /// `None` if the rule is turned off.
    #[serde(skip_serializing_if = "Option::is_none")]
    severity: Option<&'static str>,
    message: String,
}

#[derive(Serialize)]
struct Specification<'a> {
    name: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    identifier: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cell: Option<String>,
    line: usize,
    status: Status,
    applicable: usize,
    failed: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<&'a str>,
    warnings: Vec<Warning<'a>>,
    requirements: Vec<Requirement<'a>>,
    /// What a prohibited specification selects.
    #[serde(skip_serializing_if = "Option::is_none")]
    failures: Option<FailureList<'a>>,
}

#[derive(Serialize)]
struct Warning<'a> {
    #[serde(flatten)]
    problem: Problem,
    #[serde(flatten)]
    about: Option<WarnedElements<'a>>,
}

#[derive(Serialize)]
struct WarnedElements<'a> {
    count: usize,
    causes: Vec<Cause>,
    elements: FailureList<'a>,
}

#[derive(Serialize)]
struct Requirement<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    cell: Option<String>,
    line: usize,
    facet: &'static str,
    failed: usize,
    causes: Vec<Cause>,
    failures: FailureList<'a>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Cause {
    count: usize,
    reason: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    near_miss: Option<String>,
}

struct FailureList<'a>(&'a Model, &'a Failures);

#[derive(Serialize)]
struct Failure<'a> {
    #[serde(flatten)]
    element: Element<'a>,
    reason: &'a str,
}

impl Serialize for FailureList<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let FailureList(model, failures) = self;
        let reasons: Vec<_> = failures.causes.iter().map(|cause| cause.reason()).collect();
        let in_order = failures.in_order();
        let mut list = serializer.serialize_seq(Some(in_order.len()))?;
        for (entity, cause) in in_order {
            list.serialize_element(&Failure {
                element: Element::of(model, entity),
                reason: &reasons[cause],
            })?;
        }
        list.end()
    }
}

pub(crate) fn write(report: &report::Report, out: &mut dyn Write) -> io::Result<()> {
    let mut files: Vec<_> = report.files.iter().map(checked_file).collect();
    files.extend(report.stops.iter().map(stopped));
    serde_json::to_writer(&mut *out, &Report { version: 1, files })?;
    writeln!(out)
}

fn checked_file<'a>(file: &'a report::File) -> File<'a> {
    let source = file.source;
    let diagnostics = file.messages.iter().map(|message| problem(source, message));
    let models = file.models.iter().map(|model| checked(source, model));
    File {
        path: &source.path,
        variant: source.variant(),
        diagnostics: diagnostics.collect(),
        models: models.collect(),
    }
}

/// A file with one error, so that a program which looks for errors in the files finds it too.
fn stopped(stop: &Stop) -> File<'_> {
    let problem = Problem {
        code: NOT_CHECKED,
        severity: Severity::Error.name(),
        message: stop.reason.clone(),
        cell: None,
        line: 1,
        column: 1,
        end_line: 1,
        end_column: 1,
        fixable: false,
    };
    File {
        path: &stop.path,
        variant: None,
        diagnostics: vec![problem],
        models: Vec::new(),
    }
}

fn problem(file: &FileReport, message: &Message) -> Problem {
    let place = message.place(file);
    let diagnostic = message.diagnostic.as_ref();
    Problem {
        code: message.code,
        severity: message.severity.name(),
        message: message.text_without_cell().into(),
        cell: message.cell.as_ref().map(|(_, name)| name.clone()),
        line: place.line,
        column: place.column,
        end_line: place.end_line,
        end_column: place.end_column,
        fixable: message.cell.is_none() && diagnostic.is_some_and(Diagnostic::is_fixable),
    }
}

fn checked<'a>(file: &FileReport, checked: &'a report::Checked) -> Checked<'a> {
    let model = &checked.source.model;
    let of_defects = checked
        .messages
        .iter()
        .find(|message| message.code == model_defects::RULE.code);
    let defect = |defect: &ids_model::Defect| Defect {
        kind: defect.kind.code(),
        count: defect.count,
        severity: of_defects.map(|message| message.severity.name()),
        message: defect.to_string(),
    };
    Checked {
        path: &checked.source.path,
        schema: model.version().name(),
        status: checked.source.status(),
        reason: checked.reason(),
        defects: model.defects().iter().map(defect).collect(),
        specifications: checked
            .rows
            .iter()
            .map(|row| specification(file, model, row))
            .collect(),
    }
}

fn causes(failures: &Failures) -> Vec<Cause> {
    let cause = |cause: &ids_check::Cause| Cause {
        count: cause.elements.len(),
        reason: cause.found.said_of(1),
        near_miss: cause.near_miss.as_ref().map(|near| near.phrase.said_of(1)),
    };
    failures.causes.iter().map(cause).collect()
}

fn warning<'a>(file: &FileReport, model: &'a Model, note: &Message<'a>) -> Warning<'a> {
    let about = note.elements.map(|elements| WarnedElements {
        count: elements.count,
        causes: causes(elements),
        elements: FailureList(model, elements),
    });
    Warning {
        problem: problem(file, note),
        about,
    }
}

fn specification<'a>(file: &FileReport, model: &'a Model, row: &Row<'a>) -> Specification<'a> {
    let specification = &row.audited.specification;
    let mut requirements = Vec::new();
    let mut prohibited = None;
    if let Some(outcome) = &row.verdict.outcome {
        for (facet, failures) in specification.requirements.iter().zip(&outcome.requirements) {
            requirements.push(Requirement {
                cell: file.cell_name(row.start + facet.span.start),
                line: file.line(row.start + facet.span.start),
                facet: facet.tag(),
                failed: failures.count,
                causes: causes(failures),
                failures: FailureList(model, failures),
            });
        }
        if outcome.prohibited.count > 0 {
            prohibited = Some(FailureList(model, &outcome.prohibited));
        }
    }
    let identifier = specification.identifier.as_ref();
    let (applicable, failed) = row.verdict.counts();
    Specification {
        name: &specification.name,
        identifier: identifier.map(|identifier| identifier.text.as_str()),
        cell: file.cell_name(row.start),
        line: file.line(row.start),
        status: row.verdict.status(),
        applicable,
        failed,
        reason: row.verdict.reason(row.audited),
        warnings: row.notes().map(|note| warning(file, model, note)).collect(),
        requirements,
        failures: prohibited,
    }
}
