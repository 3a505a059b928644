//! JUnit XML, for the test views of CI systems: a suite for each audit and each model, a case for each specification.

use std::io::{self, Write};

use crate::input::{FileReport, NOT_CHECKED, Stop};
use crate::report::{Checked, Message, Report};
use crate::xml::Tag;

struct Case<'a> {
    name: &'a str,
    /// The requirements were not met.
    failure: Option<Tag>,
    /// The check could not be made.
    error: Option<Tag>,
    output: Option<Tag>,
}

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let mut suites = Vec::new();
    for file in &report.files {
        let audit = case(report, file.source, "the IDS is valid", &file.messages);
        suites.push(suite(&file.source.path, vec![audit]));
        suites.extend(
            file.models
                .iter()
                .map(|model| checked(report, file.source, model)),
        );
    }
    suites.extend(report.stops.iter().map(stopped));
    Tag::new("testsuites")
        .with("name", "ids-lsp")
        .children(suites)
        .write_document(out)
}

fn suite(name: &str, cases: Vec<Case>) -> Tag {
    let suite = Tag::new("testsuite")
        .with("name", name)
        .with("tests", cases.len())
        .with(
            "failures",
            cases.iter().filter(|case| case.failure.is_some()).count(),
        )
        .with(
            "errors",
            cases.iter().filter(|case| case.error.is_some()).count(),
        );
    suite.children(cases.into_iter().map(|case| {
        let parts = [case.failure, case.error, case.output]
            .into_iter()
            .flatten();
        Tag::new("testcase")
            .with("name", case.name)
            .with("classname", name)
            .children(parts)
    }))
}

/// A test that fails with the messages that fail the run, and prints the rest.
fn case<'a>(report: &Report, file: &FileReport, name: &'a str, messages: &[Message]) -> Case<'a> {
    let (failing, others): (Vec<_>, Vec<_>) = messages
        .iter()
        .partition(|message| report.is_failed_by(message));
    let failure = failing
        .iter()
        .min_by_key(|message| message.severity)
        .map(|worst| {
            Tag::new("failure")
                .with("type", worst.code)
                .with("message", worst.headline())
                .text(listing(file, &failing))
        });
    let output = (!others.is_empty()).then(|| Tag::new("system-out").text(listing(file, &others)));
    Case {
        name,
        failure,
        error: None,
        output,
    }
}

fn listing(file: &FileReport, messages: &[&Message]) -> String {
    let entry = |message: &&Message| {
        let (line, level) = (file.line(message.span.start), message.severity.name());
        let text = message.lines().collect::<Vec<_>>().join("\n");
        format!("{}:{line}: {level}[{}]: {text}", file.path, message.code)
    };
    messages.iter().map(entry).collect::<Vec<_>>().join("\n")
}

fn error(kind: &str, message: &str) -> Tag {
    Tag::new("error")
        .with("type", kind)
        .with("message", message)
}

fn checked(report: &Report, file: &FileReport, model: &Checked) -> Tag {
    let mut cases = Vec::new();
    for row in &model.rows {
        let error = row
            .audited
            .obstacle
            .as_ref()
            .map(|obstacle| error("invalid", &obstacle.message));
        cases.push(Case {
            error,
            ..case(report, file, &row.audited.specification.name, &row.messages)
        });
    }
    if !model.messages.is_empty() {
        cases.push(case(
            report,
            file,
            "the model is checked in full",
            &model.messages,
        ));
    }
    suite(
        &format!("{} against {}", file.path, model.source.path),
        cases,
    )
}

fn stopped(stop: &Stop) -> Tag {
    let error = Some(error(NOT_CHECKED, &stop.to_string()));
    suite(
        &stop.path,
        vec![Case {
            name: "the check can start",
            failure: None,
            error,
            output: None,
        }],
    )
}
