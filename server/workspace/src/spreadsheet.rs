//! A spreadsheet as the IDS files that it stands for, each audited and leading back to its cells.

use std::path::Path;
use std::sync::Arc;

use ids_lint::rules::spreadsheets::{ambiguous_cell, unreadable_cell, unused_cells};
use ids_lint::{Analysis, Finding, Origin, Severity};
use ids_sheet::{ReadError, Workbook};
use ids_table::{Import, Note, NoteKind};

use crate::files::Files;
use crate::project::Project;
use crate::reading::{self, guarded};
use crate::sentences;
use crate::source::Source;

/// At least one source. A damaged workbook gives one too, whose one diagnostic says so.
pub(crate) fn read(
    files: &dyn Files,
    path: &Path,
    project: Arc<Project>,
) -> Result<Vec<Source>, String> {
    let bytes = reading::read_bytes(files, path).map_err(|error| error.to_string())?;
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let source_of = |text| Source::of_text(Some(path.into()), project.clone(), text);
    let read = guarded(|| Workbook::read(&bytes, &name));
    let import = match read.unwrap_or_else(|| Err(sentences::READER_FAILED.into())) {
        Ok(workbook) => Import::of(&workbook, &name, &project.sets),
        Err(ReadError::TooLarge(message)) => return Err(message),
        Err(ReadError::Faulty(message)) => {
            let mut source = source_of(String::new());
            source.analysis = Analysis::of_unreadable_workbook(message);
            return Ok(vec![source]);
        }
    };

    let is_whole = import.is_whole();
    let mut findings: Vec<_> = import.notes.into_iter().map(finding).collect();
    let mut sources = Vec::new();
    for file in import.files {
        let mut source = source_of(file.text);
        source.analysis = source.analysis.with_origin(Origin {
            cells: file.cells,
            variant: file.variant,
            // They are about the workbook, so only its first file has them.
            findings: std::mem::take(&mut findings),
            is_whole,
        });
        sources.push(source);
    }
    Ok(sources)
}

fn finding(note: Note) -> Arc<Finding> {
    let rule = match note.kind {
        NoteKind::Unreadable => &unreadable_cell::RULE,
        NoteKind::Ambiguous | NoteKind::Assumed => &ambiguous_cell::RULE,
        NoteKind::Unused => &unused_cells::RULE,
    };
    let mut finding = Finding::in_cell(rule, note.cell, note.message);
    if note.kind == NoteKind::Assumed {
        finding.level = Severity::Info;
    }
    Arc::new(finding)
}
