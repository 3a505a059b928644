//! For programs. Failures are written as they are made, so a million of them take no memory.

use std::io::{self, Write};

use ids_check::Failures;
use ids_lint::rules::model::model_defects;
use ids_lint::{Diagnostic, Severity};
use ids_model::Model;
use serde::{Serialize, Serializer};

use crate::input::{FileReport, NOT_CHECKED, Place, Stop};
use crate::report::{self, Message, Row};
use crate::verdict::{Element, Status};

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    files: Vec<File<'a>>,
}

#[derive(Serialize)]
struct File<'a> {
    path: &'a str,
    diagnostics: Vec<Problem>,
    models: Vec<Checked<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Problem {
    code: &'static str,
    severity: &'static str,
    message: String,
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
        serializer.collect_seq(
            failures
                .in_order()
                .into_iter()
                .map(|(each, cause)| Failure {
                    element: Element::of(model, each),
                    reason: &reasons[cause],
                }),
        )
    }
}

pub(crate) fn write(report: &report::Report, out: &mut dyn Write) -> io::Result<()> {
    let checked_files = report.files.iter().map(|file| File {
        path: &file.source.path,
        diagnostics: file
            .messages
            .iter()
            .map(|message| problem(file.source, message))
            .collect(),
        models: file
            .models
            .iter()
            .map(|model| checked(file.source, model))
            .collect(),
    });
    let files = checked_files
        .chain(report.stops.iter().map(stopped))
        .collect();
    serde_json::to_writer(&mut *out, &Report { version: 1, files })?;
    writeln!(out)
}

/// A file with one error, so that a program which looks for errors in the files finds this one too.
fn stopped(stop: &Stop) -> File<'_> {
    let problem = Problem {
        code: NOT_CHECKED,
        severity: Severity::Error.name(),
        message: stop.reason.clone(),
        line: 1,
        column: 1,
        end_line: 1,
        end_column: 1,
        fixable: false,
    };
    File {
        path: &stop.path,
        diagnostics: vec![problem],
        models: Vec::new(),
    }
}

fn problem(file: &FileReport, message: &Message) -> Problem {
    let Place {
        line,
        column,
        end_line,
        end_column,
    } = file.place(message.span);
    let (code, severity) = (message.code, message.severity.name());
    let fixable = message
        .diagnostic
        .as_ref()
        .is_some_and(Diagnostic::is_fixable);
    Problem {
        code,
        severity,
        message: message.text.clone(),
        line,
        column,
        end_line,
        end_column,
        fixable,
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
    let (specification, outcome, (applicable, failed)) = (
        &row.audited.specification,
        row.verdict.outcome.as_ref(),
        row.verdict.counts(),
    );
    let requirements = specification.requirements.iter().zip(
        outcome
            .into_iter()
            .flat_map(|outcome| &outcome.requirements),
    );
    let requirements = requirements.map(|(facet, failures)| Requirement {
        line: file.line(row.start + facet.span.start),
        facet: facet.tag(),
        failed: failures.count,
        causes: causes(failures),
        failures: FailureList(model, failures),
    });
    Specification {
        name: &specification.name,
        identifier: specification
            .identifier
            .as_ref()
            .map(|identifier| identifier.text.as_str()),
        line: file.line(row.start),
        status: row.verdict.status(),
        applicable,
        failed,
        reason: row.verdict.reason(row.audited),
        warnings: row.notes().map(|note| warning(file, model, note)).collect(),
        requirements: requirements.collect(),
        failures: outcome
            .filter(|outcome| outcome.prohibited.count > 0)
            .map(|outcome| FailureList(model, &outcome.prohibited)),
    }
}
