//! JUnit XML, for the test views of CI systems: a suite for each audit and each model, and a case
//! for each specification.

use std::io::{self, Write};

use crate::input::{FileResults, NOT_CHECKED, Stop};
use crate::message::Message;
use crate::report::{Checked, Report};
use crate::sentences;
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
        let audit = case(report, file.source, sentences::IDS_IS_VALID, &file.messages);
        suites.push(suite(&file.source.path, vec![audit]));
        for model in &file.models {
            suites.push(model_suite(report, file.source, model));
        }
    }
    suites.extend(report.stops.iter().map(stopped_suite));
    Tag::new("testsuites")
        .with("name", "ids-lsp")
        .children(suites)
        .write_document(out)
}

fn suite(name: &str, cases: Vec<Case>) -> Tag {
    let failures = cases.iter().filter(|case| case.failure.is_some()).count();
    let errors = cases.iter().filter(|case| case.error.is_some()).count();
    Tag::new("testsuite")
        .with("name", name)
        .with("tests", cases.len())
        .with("failures", failures)
        .with("errors", errors)
        .children(cases.into_iter().map(|case| testcase(name, case)))
}

fn testcase(suite_name: &str, case: Case) -> Tag {
    Tag::new("testcase")
        .with("name", case.name)
        .with("classname", suite_name)
        .children(case.failure)
        .children(case.error)
        .children(case.output)
}

/// A test that fails with the messages that fail the run, and prints the rest.
fn case<'a>(report: &Report, file: &FileResults, name: &'a str, messages: &[Message]) -> Case<'a> {
    let (failing, others): (Vec<_>, Vec<_>) = messages
        .iter()
        .partition(|message| report.is_failed_by(message));
    let worst = failing.iter().min_by_key(|message| message.severity);
    let failure = worst.map(|worst| {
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

fn listing(file: &FileResults, messages: &[&Message]) -> String {
    let mut entries = Vec::new();
    for message in messages {
        let line = message.place(file).line;
        let level = message.severity.name();
        let code = message.code;
        let text = message.full_text();
        entries.push(format!("{}:{line}: {level}[{code}]: {text}", file.path));
    }
    entries.join("\n")
}

fn error(kind: &str, message: &str) -> Tag {
    Tag::new("error")
        .with("type", kind)
        .with("message", message)
}

fn model_suite(report: &Report, file: &FileResults, model: &Checked) -> Tag {
    let mut cases = Vec::new();
    for row in &model.rows {
        let mut case = case(report, file, &row.audited.specification.name, &row.messages);
        if let Some(obstacle) = &row.audited.obstacle {
            case.error = Some(error("invalid", &obstacle.message));
        }
        cases.push(case);
    }
    if !model.messages.is_empty() {
        let name = sentences::MODEL_IS_CHECKED_IN_FULL;
        cases.push(case(report, file, name, &model.messages));
    }
    let name = sentences::ids_against_model(&file.path, &model.source.path);
    let since = model.since.as_ref().map(|since| since.sentence());
    let facts: Vec<_> = since
        .into_iter()
        .chain([model.unchecked.sentence()])
        .collect();
    suite(&name, cases).children([Tag::new("system-out").text(facts.join("\n"))])
}

fn stopped_suite(stop: &Stop) -> Tag {
    let case = Case {
        name: sentences::CHECK_CAN_START,
        failure: None,
        error: Some(error(NOT_CHECKED, &stop.to_string())),
        output: None,
    };
    suite(&stop.path, vec![case])
}
