//! Annotations for GitHub Actions.

use std::io::{self, Write};

use crate::input::{NOT_CHECKED, Place};
use crate::report::Report;
use crate::text::printable;

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    for file in &report.files {
        let path = escape_path(&file.source.path);
        for message in file.all_messages() {
            let level = ["error", "warning", "notice", "notice"][message.severity as usize];
            let Place {
                line,
                column,
                end_line,
                end_column,
            } = file.source.place(message.span);
            // GitHub takes columns only within one line.
            let columns = if line == end_line {
                format!(",col={column},endColumn={end_column}")
            } else {
                String::new()
            };
            let (code, text) = (message.code, escape(&message.with_model()));
            writeln!(
                out,
                "::{level} file={path},line={line},endLine={end_line}{columns},title={code}::{text}"
            )?;
        }
    }
    for stop in report.stops {
        writeln!(
            out,
            "::error file={},title={NOT_CHECKED}::{}",
            escape_path(&stop.path),
            escape(&stop.to_string())
        )?;
    }
    Ok(())
}

/// A repository's paths have forward slashes, also on a Windows runner.
fn escape_path(path: &str) -> String {
    escape(&path.replace(std::path::MAIN_SEPARATOR, "/"))
        .replace(':', "%3A")
        .replace(',', "%2C")
}

fn escape(text: &str) -> String {
    text.replace('%', "%25")
        .split('\n')
        .map(printable)
        .collect::<Vec<_>>()
        .join("%0A")
}
