//! The `convert` command: writes an IDS as a document for people to read.

use std::io::{self, Write};
use std::path::Path;

use ids_report::{Reading, Report};

use super::console::{self, Exit, say};
use super::{opening, paths, progress};
use crate::arguments::Convert;
use crate::disk;
use crate::sentences::cli as sentences;
use crate::sentences::files::about;

type Writer = fn(&Reading, &mut dyn Write) -> io::Result<()>;

pub(super) fn run(arguments: &Convert) -> Result<Exit, String> {
    let Convert { input, output, .. } = arguments;
    let write = writer_for(output).ok_or_else(|| about(output, sentences::NO_SUCH_ENDING))?;
    if disk::real(output) == disk::real(input) {
        return Err(about(output, sentences::OUTPUT_IS_INPUT));
    }
    if output.is_file() && !arguments.force {
        return Err(about(output, sentences::EXISTS_AND_NEEDS_FORCE));
    }

    // The document goes to others, so the author's own linked models stay out of it.
    let models = paths::models(&arguments.models).map_err(|stop| stop.to_string())?;
    let mut workspace = opening::workspace(Some(models));
    let source = opening::read(&mut workspace, input).map_err(|fault| about(input, fault))?;
    let id = opening::open(&mut workspace, input, source);
    workspace.finish(progress::bar);
    let snapshot = workspace.snapshot();
    let document = snapshot.document(&id).ok_or(sentences::NOT_IDS)?;
    if let Some(message) = document.unreadable_models().next() {
        return Err(message);
    }

    let files = [document.report()?];
    let report = Report::new(&files, &[], false);
    if let Some(limit) = report.limits_passed().pop() {
        return Err(limit);
    }
    if document.analysis.specifications().len() == 0 {
        let reason = files[0]
            .diagnostics
            .first()
            .and_then(|first| first.message().lines().next());
        say(&sentences::error(&about(
            input,
            sentences::nothing_to_convert(reason),
        )));
        return Ok(Exit::Faults);
    }
    console::output(Some(output), |out| write(&document.reading(), out))?;
    say(&report.summary());
    say(&sentences::wrote(output));
    Ok(if report.fails() {
        Exit::Faults
    } else {
        Exit::Clean
    })
}

fn writer_for(output: &Path) -> Option<Writer> {
    match output.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "html" | "htm" => Some(Reading::write_html),
        "md" | "markdown" => Some(Reading::write_markdown),
        _ => None,
    }
}
