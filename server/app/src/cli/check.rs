//! The `check` command: opens IDS files in a workspace, runs its jobs, and writes the report.

use std::collections::HashSet;
use std::io::IsTerminal;
use std::path::Path;
use std::sync::Arc;

use ids_lint::Selection;
use ids_report::{Earlier, Format, Needs, Report, Stop};
use ids_schema::Version;
use ids_sheet::is_spreadsheet;
use ids_workspace::{Document, DocumentId, Settings, Snapshot, Source, WaiverFile, Workspace};

use super::console::{self, Exit, say};
use super::paths::Inputs;
use super::{earlier, opening, progress, summary};
use crate::arguments::Check;
use crate::disk::{self, Disk};
use crate::sentences::cli as sentences;
use crate::sentences::files::about;
use crate::sentences::progress::FINDING_FILES;

pub(super) fn run(arguments: &Check) -> Result<Exit, String> {
    match arguments.format.filter(|_| is_on_terminal(arguments)) {
        Some(Format::Bcf) => return Err(sentences::BCF_NEEDS_FILE.into()),
        Some(Format::Xlsx) => return Err(sentences::XLSX_NEEDS_FILE.into()),
        _ => {}
    }
    if let (Some(output), Some(summary)) = (&arguments.output, &arguments.summary)
        && disk::real(output) == disk::real(summary)
    {
        return Err(about(output, sentences::SUMMARY_IS_OUTPUT));
    }
    read_tables_meanwhile();
    progress::show(FINDING_FILES);
    let mut inputs = Inputs::find(&arguments.paths, &arguments.models);
    if arguments.no_model {
        inputs.refuse_models();
    }

    let earlier = arguments.since.as_deref().map(earlier::Reading::start);
    let earlier = earlier.transpose()?;

    let waivers = (arguments.waivers.as_deref()).map(|path| WaiverFile::read(&Disk, path));
    let settings = Settings {
        waivers: waivers.clone(),
        ..opening::settings(inputs.models.clone())
    };
    let mut workspace = Workspace::new(Arc::new(Disk), settings).for_one_report(needs(arguments));
    let mut opened = Vec::new();
    for path in progress::auditing(&inputs.ids_files) {
        match open(&mut workspace, path, arguments) {
            Ok(ids) => opened.extend(ids),
            Err(reason) => inputs.stops.push(Stop::new(path, reason)),
        }
    }
    inputs.stops.extend(workspace.snapshot().input_faults());
    // A table that was asked for is told of even if no model needs it.
    if workspace
        .snapshot()
        .documents()
        .all(|it| it.linked.is_empty())
    {
        inputs
            .stops
            .extend(waivers.iter().flat_map(|table| table.faults()));
    }
    for output in arguments.output.iter().chain(&arguments.summary) {
        refuse_overwriting(output, &inputs, arguments, &mut workspace)?;
    }
    progress::finish(&mut workspace);
    let earlier = earlier.map(earlier::Reading::finish).transpose()?;

    let snapshot = workspace.snapshot();
    let documents: Vec<_> = opened
        .iter()
        .filter_map(|id| snapshot.document(id))
        .collect();
    let exit = write_report(&snapshot, &documents, &inputs.stops, earlier, arguments);
    // The process ends now, which frees a large model faster than dropping it would.
    std::mem::forget(workspace);
    exit
}

/// The audit of a short IDS is mostly the parsing of IFC's facts, which an idle core can share.
fn read_tables_meanwhile() {
    _ = std::thread::Builder::new().spawn(|| {
        for version in [Version::Ifc4, Version::Ifc2x3] {
            version.schema();
            version.property_sets();
        }
    });
}

fn needs(arguments: &Check) -> Needs {
    let of_format = arguments.format.unwrap_or(Format::Text).needs();
    match arguments.since {
        Some(_) => of_format.with_comparison(),
        None => of_format,
    }
}

fn is_on_terminal(arguments: &Check) -> bool {
    arguments.output.is_none() && std::io::stdout().is_terminal()
}

fn open(
    workspace: &mut Workspace,
    path: &Path,
    arguments: &Check,
) -> Result<Vec<DocumentId>, String> {
    let mut sources = opening::read(workspace, path)?;
    if arguments.fix && is_spreadsheet(path) {
        say(&sentences::warning(&about(
            path,
            sentences::SPREADSHEET_NOT_FIXED,
        )));
    } else if arguments.fix {
        let fix = |source| fix(source, path, arguments.unsafe_fixes);
        sources = sources.into_iter().map(fix).collect::<Result<_, _>>()?;
    }
    Ok(opening::open(workspace, path, sources))
}

/// Mends the file in place, and gives it as it is afterwards.
fn fix(source: Source, path: &Path, with_unsafe: bool) -> Result<Source, String> {
    let selection = if with_unsafe {
        Selection::SafeAndUnsafe
    } else {
        Selection::Safe
    };
    let Some(mended) = source.mended(selection) else {
        return Ok(source);
    };
    disk::write_atomically(path, |out| out.write_all(&mended.bytes))
        .map_err(|error| error.to_string())?;
    if let Some(note) = &mended.guess_note {
        say(note);
    }
    say(&sentences::applied(mended.fixes, path));
    Ok(mended.source)
}

fn refuse_overwriting(
    output: &Path,
    inputs: &Inputs,
    arguments: &Check,
    workspace: &mut Workspace,
) -> Result<(), String> {
    if !output.is_file() {
        return Ok(());
    }
    let mut used = inputs.ids_files.clone();
    for ids in &inputs.ids_files {
        used.extend(workspace.project_of(Some(ids)).inputs());
    }
    used.extend(workspace.snapshot().documents().flat_map(Document::inputs));
    used.extend(arguments.waivers.clone());
    let is_renewed = renews_earlier(arguments) && arguments.output.as_deref() == Some(output);
    used.extend(arguments.since.clone().filter(|_| !is_renewed));
    used.extend(inputs.models.iter().flatten().cloned());
    disk::refuse_overwriting(output, &used)
}

/// Whether this run's JSON report is to replace the one that it is compared with.
fn renews_earlier(arguments: &Check) -> bool {
    let paths = arguments.since.as_deref().zip(arguments.output.as_deref());
    arguments.format == Some(Format::Json)
        && paths.is_some_and(|(since, output)| disk::real(since) == disk::real(output))
}

fn write_report(
    snapshot: &Snapshot,
    documents: &[&Document],
    stops: &[Stop],
    earlier: Option<Earlier>,
    arguments: &Check,
) -> Result<Exit, String> {
    let (format, output) = (
        arguments.format.unwrap_or(Format::Text),
        arguments.output.as_deref(),
    );
    let files = ids_workspace::reports(documents)?;
    let mut report = Report::new(&files, stops, arguments.deny_warnings);
    if let Some(earlier) = earlier {
        report = report.since(&earlier).map_err(|error| error.to_string())?;
    }

    // What could not be done goes to standard error, unless the report puts it on the screen.
    let left_undone = left_undone(documents, stops, &report);
    if !(is_on_terminal(arguments) && format == Format::Text) {
        for message in &left_undone {
            say(&sentences::error(message));
        }
    }
    let is_partial = !left_undone.is_empty() || report.misses_earlier_failures();
    if is_partial && renews_earlier(arguments) {
        return Err(sentences::EARLIER_IS_KEPT.into());
    }
    if output.is_none() && format == Format::Text {
        console::print_text(&report)?;
    } else {
        console::output(output, |out| {
            for warning in snapshot.write_report(&report, format, out)? {
                say(&sentences::warning(&warning));
            }
            Ok(())
        })?;
    }
    if let Some(path) = &arguments.summary {
        console::output(Some(path), |out| {
            out.write_all(report.overview().as_bytes())
        })?;
    }
    for line in summary::lines(&report, arguments.format, output) {
        say(&line);
    }

    Ok(if !left_undone.is_empty() {
        Exit::Unable
    } else if report.fails() {
        Exit::Faults
    } else {
        Exit::Clean
    })
}

fn left_undone(documents: &[&Document], stops: &[Stop], report: &Report) -> Vec<String> {
    let mut told = HashSet::new();
    let unreadable = documents
        .iter()
        .flat_map(|document| document.unreadable_models());
    let unreadable = unreadable.filter(|message| told.insert(message.clone()));
    stops
        .iter()
        .map(Stop::to_string)
        .chain(unreadable)
        .chain(report.limits_passed())
        .collect()
}
