//! The command that writes a document's report to a file.

use std::path::Path;

use ids_report::{Format, Report};
use ids_workspace::{Document, Snapshot};

use crate::disk;
use crate::lsp::reply::Reply;
use crate::lsp::rpc::{Error, Result};
use crate::sentences::files::{about, file_name};
use crate::sentences::lsp as sentences;

/// A report is a record that people decide on, so it is refused unless every verdict is current.
pub(super) fn write(
    snapshot: &Snapshot,
    document: &Document,
    format: &str,
    path: &Path,
) -> Result<Reply> {
    let format =
        Format::named(format).ok_or_else(|| Error::invalid_params(sentences::formats()))?;
    if let Some(fault) = &document.project.fault {
        return Err(Error::failed(sentences::faulty_settings(fault)));
    }
    if let Some(message) = document.unreadable_models().next() {
        return Err(Error::failed(message));
    }
    disk::refuse_overwriting(path, &document.inputs()).map_err(Error::failed)?;

    // The editor's paths are absolute, and say nothing to whoever gets the report.
    let mut report = document.report().map_err(Error::failed)?;
    report.path = file_name(Path::new(&report.path));
    for (model, linked) in report.models.iter_mut().zip(&document.linked) {
        model.path = linked.link.file_name().into();
    }
    let files = [report];
    let stops: Vec<_> = document.input_faults().collect();
    let mut warnings = Vec::new();
    let written = disk::write_atomically(path, |out| {
        warnings = snapshot.write_report(&Report::new(&files, &stops, false), format, out)?;
        Ok(())
    });
    written.map_err(|error| Error::failed(about(path, error)))?;
    let tell = |next, warning| Reply::Tell(warning, Box::new(next));
    Ok(warnings.into_iter().fold(Reply::answer(&())?, tell))
}
