//! SARIF 2.1.0, for code scanning.

use std::collections::HashSet;
use std::io::{self, Write};

use ids_lint::{Rule, Severity};
use ids_paths::Platform;
use serde_json::{Value, json};

use crate::fingerprint::Fingerprints;
use crate::input::{FileResults, NOT_CHECKED, Stop};
use crate::message::Message;
use crate::report::Report;
use crate::sentences;

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let mut results = Vec::new();
    for file in &report.files {
        let fingerprints = Fingerprints::of(file.source.analysis.document().text());
        for message in file.all_messages() {
            results.push(result(file.source, message, &fingerprints));
        }
    }
    results.extend(report.stops.iter().map(stopped));

    let codes: HashSet<_> = results
        .iter()
        .filter_map(|result| result["ruleId"].as_str())
        .collect();
    let mut rules: Vec<_> = Rule::all()
        .filter(|rule| codes.contains(rule.code))
        .map(described)
        .collect();
    if codes.contains(NOT_CHECKED) {
        let summary = sentences::NOT_CHECKED_SUMMARY;
        rules.push(descriptor(NOT_CHECKED, Severity::Error, summary, summary));
    }
    let driver = json!({"name": "ids-lsp", "version": env!("CARGO_PKG_VERSION"), "rules": rules});
    let mut log = json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": driver},
            "columnKind": "unicodeCodePoints",
            "results": results,
        }],
    });
    if let Some(invocation) = invocation(report) {
        log["runs"][0]["invocations"] = json!([invocation]);
    }
    serde_json::to_writer(&mut *out, &log)?;
    writeln!(out)
}

/// What has changed, and what nothing checks, are facts about the run and no findings.
fn invocation(report: &Report) -> Option<Value> {
    let since = report.since.as_ref().map(|since| since.sentence());
    let note = |text: String| json!({"level": "note", "message": {"text": plain_text(&text)}});
    let lines = since.into_iter().chain(report.unchecked_lines());
    let notes: Vec<_> = lines.map(note).collect();
    let has_run = report.stops.is_empty();
    (!notes.is_empty())
        .then(|| json!({"executionSuccessful": has_run, "toolExecutionNotifications": notes}))
}

fn level(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Info | Severity::Hint => "note",
    }
}

fn described(rule: &Rule) -> Value {
    descriptor(rule.code, rule.level, rule.summary(), &rule.explanation())
}

fn descriptor(code: &str, severity: Severity, summary: &str, explanation: &str) -> Value {
    let before_example = explanation.split("\nWrong:\n").next().unwrap_or_default();
    let words: Vec<_> = before_example.split_whitespace().collect();
    let prose = words.join(" ");
    json!({
        "id": code,
        "shortDescription": {"text": plain_text(summary)},
        "fullDescription": {"text": plain_text(&prose)},
        "help": {"text": plain_text(&prose), "markdown": without_placeholders(explanation)},
        "defaultConfiguration": {"level": level(severity)},
    })
}

fn result(file: &FileResults, message: &Message, fingerprints: &Fingerprints) -> Value {
    let place = message.place(file);
    json!({
        "ruleId": message.code,
        "level": level(message.severity),
        "message": {"text": plain_text(&message.with_model())},
        "locations": [{"physicalLocation": {
            "artifactLocation": {"uri": uri(&file.path)},
            "region": {
                "startLine": place.line,
                "startColumn": place.column,
                "endLine": place.end_line,
                "endColumn": place.end_column,
            },
        }}],
        "partialFingerprints": {"primaryLocationLineHash": fingerprints.of_line(place.line)},
    })
}

fn stopped(stop: &Stop) -> Value {
    json!({
        "ruleId": NOT_CHECKED,
        "level": level(Severity::Error),
        "message": {"text": plain_text(&stop.to_string())},
        "locations": [{"physicalLocation": {
            "artifactLocation": {"uri": uri(&stop.path)},
            "region": {"startLine": 1},
        }}],
        "partialFingerprints": {"primaryLocationLineHash": Fingerprints::of("").of_line(1)},
    })
}

/// In SARIF `{3}` stands for an argument, and a doubled brace for a brace.
fn without_placeholders(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

/// Even in plain text `[words](target)` is a link. Brackets are escaped only in a text where they
/// could make one.
fn plain_text(text: &str) -> String {
    let text = without_placeholders(text);
    if !text.contains("](") {
        return text;
    }
    text.replace('\\', r"\\")
        .replace('[', r"\[")
        .replace(']', r"\]")
}

fn uri(path: &str) -> String {
    Platform::HERE.to_uri(path).unwrap_or_default()
}
