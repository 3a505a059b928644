//! JUnit XML, for the test views of CI systems: a suite for each audit and each model, a case for each specification.

use std::io::{self, Write};

use ids_lint::{Diagnostic, Severity};

use crate::xml::Tag;
use crate::{FileReport, ModelReport, Status};

pub(crate) fn write(files: &[FileReport], out: &mut dyn Write) -> io::Result<()> {
    let suites = files
        .iter()
        .flat_map(|file| std::iter::once(audit(file)).chain(file.models.iter().map(|model| checked(file, model))));
    Tag::new("testsuites").with("name", "ids-lsp").children(suites).write_document(out)
}

fn suite(name: &str, cases: Vec<Tag>, failures: usize, errors: usize) -> Tag {
    Tag::new("testsuite")
        .with("name", name)
        .with("tests", cases.len())
        .with("failures", failures)
        .with("errors", errors)
        .children(cases)
}

/// A test that fails with its errors, and prints the rest.
fn case(file: &FileReport, name: &str, class: &str, diagnostics: &[Diagnostic]) -> Tag {
    let lines = |wanted: &[&Diagnostic]| {
        let line = |each: &&Diagnostic| {
            format!(
                "{}:{}: {}[{}]: {}",
                file.path,
                file.line(each.span().start),
                each.severity.name(),
                each.code(),
                each.message()
            )
        };
        wanted.iter().map(line).collect::<Vec<_>>().join("\n")
    };
    let (errors, others): (Vec<_>, Vec<_>) = diagnostics.iter().partition(|each| each.severity == Severity::Error);
    let headline = |first: &Diagnostic| first.message().lines().next().unwrap_or_default().to_owned();
    let failure = errors.first().map(|first| {
        Tag::new("failure").with("type", first.code()).with("message", headline(first)).text(lines(&errors))
    });
    let output = (!others.is_empty()).then(|| Tag::new("system-out").text(lines(&others)));
    Tag::new("testcase").with("name", name).with("classname", class).children(failure.into_iter().chain(output))
}

fn audit(file: &FileReport) -> Tag {
    let fails = file.diagnostics.iter().any(|each| each.severity == Severity::Error);
    suite(&file.path, vec![case(file, "the IDS is valid", &file.path, &file.diagnostics)], fails.into(), 0)
}

fn checked(file: &FileReport, model: &ModelReport) -> Tag {
    let name = format!("{} against {}", file.path, model.path);
    let cases = file.rows(model).map(|row| {
        let obstacle = row
            .audited
            .obstacle
            .as_ref()
            .map(|each| Tag::new("error").with("type", "invalid").with("message", &each.message));
        case(file, &row.audited.specification.name, &name, &file.remarks(row)).children(obstacle)
    });
    suite(&name, cases.collect(), model.count(Status::Fail), model.count(Status::Invalid))
}
