//! For programs. Failures are written as they are made, so a million of them take no memory.

use std::io::{self, Write};

use ids_check::Failures;
use ids_lint::{Diagnostic, Severity};
use ids_model::Model;
use serde::{Serialize, Serializer};

use crate::{Element, FileReport, ModelReport, Row, Status};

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
    defects: Vec<Defect>,
    specifications: Vec<Specification<'a>>,
}

#[derive(Serialize)]
struct Defect {
    kind: &'static str,
    count: usize,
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
    warnings: Vec<Problem>,
    requirements: Vec<Requirement<'a>>,
    /// What a prohibited specification selects.
    #[serde(skip_serializing_if = "Option::is_none")]
    failures: Option<FailureList<'a>>,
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
                .map(|(each, cause)| Failure { element: Element::of(model, each), reason: &reasons[cause] }),
        )
    }
}

pub(crate) fn write(files: &[FileReport], out: &mut dyn Write) -> io::Result<()> {
    let files = files.iter().map(|file| File {
        path: &file.path,
        diagnostics: file.diagnostics.iter().map(|each| problem(file, each)).collect(),
        models: file.models.iter().map(|model| checked(file, model)).collect(),
    });
    serde_json::to_writer(&mut *out, &Report { version: 1, files: files.collect() })?;
    writeln!(out)
}

fn problem(file: &FileReport, diagnostic: &Diagnostic) -> Problem {
    let crate::Place { line, column, end_line, end_column } = file.place(diagnostic.span());
    let (code, severity, message) = (diagnostic.code(), diagnostic.severity.name(), diagnostic.message().into());
    Problem { code, severity, message, line, column, end_line, end_column, fixable: diagnostic.is_fixable() }
}

fn checked<'a>(file: &'a FileReport, model: &'a ModelReport) -> Checked<'a> {
    Checked {
        path: &model.path,
        schema: model.model.version().name(),
        status: model.status(),
        defects: model
            .model
            .defects()
            .iter()
            .map(|each| Defect { kind: each.kind.code(), count: each.count, message: each.to_string() })
            .collect(),
        specifications: file.rows(model).map(|row| specification(file, &model.model, row)).collect(),
    }
}

fn specification<'a>(file: &FileReport, model: &'a Model, row: Row<'a>) -> Specification<'a> {
    let (specification, outcome, (applicable, failed)) =
        (&row.audited.specification, row.verdict.outcome.as_ref(), row.verdict.counts());
    let cause = |cause: &ids_check::Cause| Cause {
        count: cause.elements.len(),
        reason: cause.found.said_of(1),
        near_miss: cause.near_miss.as_ref().map(|near| near.phrase.said_of(1)),
    };
    let requirements =
        specification.requirements.iter().zip(outcome.into_iter().flat_map(|outcome| &outcome.requirements));
    let requirements = requirements.map(|(facet, failures)| Requirement {
        line: file.line(row.start + facet.span.start),
        facet: facet.tag(),
        failed: failures.count,
        causes: failures.causes.iter().map(cause).collect(),
        failures: FailureList(model, failures),
    });
    Specification {
        name: &specification.name,
        identifier: specification.identifier.as_ref().map(|identifier| identifier.text.as_str()),
        line: file.line(row.start),
        status: row.verdict.status(),
        applicable,
        failed,
        reason: row.verdict.reason(row.audited),
        warnings: file
            .remarks(row)
            .iter()
            .filter(|each| each.finding.level != Severity::Error)
            .map(|each| problem(file, each))
            .collect(),
        requirements: requirements.collect(),
        failures: outcome
            .filter(|outcome| outcome.prohibited.count > 0)
            .map(|outcome| FailureList(model, &outcome.prohibited)),
    }
}
