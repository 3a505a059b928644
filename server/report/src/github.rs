//! Annotations for GitHub Actions.

use std::io::{self, Write};

use ids_lint::Severity;
use ids_paths::Platform;

use crate::input::{NOT_CHECKED, Place};
use crate::printable::printable;
use crate::report::Report;
use crate::sentences::UNCHECKED_CODE;

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    if let Some(since) = &report.since {
        writeln!(out, "::notice::{}", escape(&since.sentence()))?;
    }
    for file in &report.files {
        let path = escape_path(&file.source.path);
        for message in file.all_messages() {
            let level = level(message.severity);
            let position = position(message.place(file.source));
            let code = message.code;
            let text = escape(&message.with_model());
            writeln!(out, "::{level} file={path},{position},title={code}::{text}")?;
        }
        for model in file.models.iter().filter(|model| model.tells_unchecked()) {
            let text = escape(&model.unchecked_line());
            writeln!(out, "::notice file={path},title={UNCHECKED_CODE}::{text}")?;
        }
    }
    for stop in report.stops {
        let path = escape_path(&stop.path);
        let text = escape(&stop.to_string());
        writeln!(out, "::error file={path},title={NOT_CHECKED}::{text}")?;
    }
    Ok(())
}

fn level(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Info | Severity::Hint => "notice",
    }
}

fn position(place: Place) -> String {
    let lines = format!("line={},endLine={}", place.line, place.end_line);
    // GitHub takes columns only within one line.
    if place.line != place.end_line {
        return lines;
    }
    format!(
        "{lines},col={},endColumn={}",
        place.column, place.end_column
    )
}

/// A repository's paths have forward slashes, also on a Windows runner.
fn escape_path(path: &str) -> String {
    escape(&Platform::HERE.with_slashes(path))
        .replace(':', "%3A")
        .replace(',', "%2C")
}

fn escape(text: &str) -> String {
    let text = text.replace('%', "%25");
    let lines: Vec<_> = text.split('\n').map(printable).collect();
    lines.join("%0A")
}
