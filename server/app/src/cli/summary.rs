//! What `check` says on standard error about a report that is not there for all to read.

use std::path::Path;

use ids_report::{Format, Report};

use crate::sentences::cli as sentences;

/// The endings of file names that stand for a format. The first that fits counts.
const ENDINGS: [(&str, Format); 11] = [
    (".sarif.json", Format::Sarif),
    (".sarif", Format::Sarif),
    (".json", Format::Json),
    (".junit", Format::Junit),
    (".xml", Format::Junit),
    (".html", Format::Html),
    (".htm", Format::Html),
    (".bcf", Format::Bcf),
    (".bcfzip", Format::Bcf),
    (".csv", Format::Csv),
    (".xlsx", Format::Xlsx),
];

/// `chosen` is the format that the command line names, and `output` the file that the report went
/// to.
pub(super) fn lines(report: &Report, chosen: Option<Format>, output: Option<&Path>) -> Vec<String> {
    let format = chosen.unwrap_or(Format::Text);
    let hint = output.filter(|_| chosen.is_none()).and_then(format_hint);
    let warnings = hint.into_iter().chain(format.caution(report));
    let mut lines: Vec<_> = warnings
        .map(|warning| sentences::warning(&warning))
        .collect();
    // Each topic of a BCF file is something to mend, and a CSV file may have no row to say it in.
    if matches!(format, Format::Bcf | Format::Csv) {
        lines.extend(report.unchecked_lines());
    }
    if output.is_some() || format != Format::Text {
        lines.push(report.summary());
    }
    lines
}

fn format_hint(output: &Path) -> Option<String> {
    let name = output.file_name()?.to_string_lossy().to_lowercase();
    let (_, meant) = ENDINGS.iter().find(|(ending, _)| name.ends_with(ending))?;
    Some(sentences::written_as_text(output, *meant))
}
