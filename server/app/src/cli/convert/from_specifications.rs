//! Converts an IDS or a spreadsheet, after the same audit that `check` gives it.

use std::path::Path;

use ids_lint::Severity;
use ids_report::{FileResults, Report, Stop};
use ids_sheet::is_spreadsheet;
use ids_table::Export;
use ids_workspace::Document;

use super::target::Target;
use crate::arguments::Convert;
use crate::cli::console::{self, Exit, say};
use crate::cli::{opening, paths, progress};
use crate::sentences::cli as sentences;
use crate::sentences::files::{about, reading};

pub(super) fn run(arguments: &Convert) -> Result<Exit, String> {
    let input = &arguments.input;
    let target = Target::of(arguments)?;
    // The result goes to others, so the author's own linked models stay out of it.
    let models = paths::models(&arguments.models).map_err(|stop| stop.to_string())?;
    let mut workspace = opening::workspace(Some(models));
    progress::show(&reading(input));
    let sources = opening::read(&mut workspace, input).map_err(|fault| about(input, fault))?;
    let ids = opening::open(&mut workspace, input, sources);
    progress::finish(&mut workspace);
    let snapshot = workspace.snapshot();
    let documents: Vec<_> = ids.iter().filter_map(|id| snapshot.document(id)).collect();
    let exit = convert(&documents, &snapshot.input_faults(), target, arguments);
    // The process ends now, which frees a large table faster than dropping it would.
    std::mem::forget(workspace);
    exit
}

fn convert(
    documents: &[&Document],
    stops: &[Stop],
    target: Target,
    arguments: &Convert,
) -> Result<Exit, String> {
    let input = &arguments.input;
    let variants: Vec<_> = documents.iter().map(|document| variant(document)).collect();
    let paths = target.paths(arguments, &variants)?;
    if let Some(message) = documents
        .iter()
        .flat_map(|it| it.unreadable_models())
        .next()
    {
        return Err(message);
    }
    let files = ids_workspace::reports(documents)?;
    let report = Report::new(&files, stops, false);
    if let Some(limit) = report.limits_passed().pop() {
        return Err(limit);
    }

    // The findings of a spreadsheet name its cells, which no later check of the result could.
    let tells_findings = is_spreadsheet(input);
    if tells_findings {
        console::print_text(&report)?;
    } else {
        for stop in stops {
            say(&sentences::error(&stop.to_string()));
        }
    }
    if let Some(reason) = files.iter().find_map(obstacle) {
        say(&sentences::error(&about(input, reason)));
        return Ok(Exit::Faults);
    }
    if target == Target::Folder {
        let folder = &arguments.output;
        std::fs::create_dir_all(folder).map_err(|error| about(folder, error))?;
    }
    if !tells_findings {
        say(&report.summary());
    }
    for ((document, file), path) in documents.iter().zip(&files).zip(paths) {
        write(document, file, target, &path)?;
        say(&sentences::wrote(&path));
    }
    Ok(if report.fails() {
        Exit::Faults
    } else {
        Exit::Clean
    })
}

fn variant(document: &Document) -> &str {
    document
        .analysis
        .origin()
        .map_or("", |origin| &origin.variant)
}

/// Why nothing can be written.
fn obstacle(file: &FileResults) -> Option<String> {
    let reason = if file
        .analysis
        .origin()
        .is_some_and(|origin| !origin.is_whole)
    {
        Some(sentences::UNREADABLE_ROWS)
    } else if file.analysis.specifications().len() == 0 {
        let first = file.diagnostics.first();
        first.and_then(|first| first.message().lines().next())
    } else {
        return None;
    };
    Some(sentences::nothing_to_convert(reason))
}

fn write(
    document: &Document,
    file: &FileResults,
    target: Target,
    path: &Path,
) -> Result<(), String> {
    console::output(Some(path), |out| match target {
        Target::Ids | Target::Folder => out.write_all(file.analysis.document().text().as_bytes()),
        Target::Xlsx => export(file).write_xlsx(out),
        Target::Csv => export(file).write_csv(out),
        Target::Html => document.reading().write_html(out),
        Target::Markdown => document.reading().write_markdown(out),
    })
}

/// Also says what the spreadsheet will lack.
fn export(file: &FileResults) -> Export {
    let export = Export::of(file.analysis.document());
    let is_faulty = file
        .diagnostics
        .iter()
        .any(|it| it.severity == Severity::Error);
    let of_faults = is_faulty.then_some(sentences::FAULTY_PARTS_LEFT_OUT);
    for warning in export.left_out().into_iter().chain(of_faults) {
        say(&sentences::warning(warning));
    }
    export
}
