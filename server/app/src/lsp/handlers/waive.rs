//! The command that waives failures, by writing rows into the project's table.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use ids_workspace::{Acceptance, Document, FileChange, Snapshot, Waiving};

use super::waivable;
use crate::disk::{self, real};
use crate::lsp::ext::{Added, Waivable, WaiverTerms};
use crate::lsp::reply::Reply;
use crate::lsp::rpc::{Error, Result};
use crate::sentences::files::{about, file_name};
use crate::sentences::waivers as sentences;

/// Commands run side by side, and one must not read the table until the last has written it.
static TURN: Mutex<()> = Mutex::new(());

pub(super) fn write(
    snapshot: &Snapshot,
    document: &Document,
    failures: &Waivable,
    terms: &WaiverTerms,
) -> Result<Reply> {
    let found = waivable::find(document, failures)?;
    let accepted = Acceptance {
        audited: found.audited,
        model: found.model,
        failed: &found.failed,
        elements: &found.elements,
        justification: &terms.justification,
        until: terms.until.as_deref().unwrap_or_default(),
    };
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    let waiving = snapshot.waive(document, &accepted).map_err(Error::failed)?;
    write_files(&waiving, &terms.unsaved)?;

    let answer = Reply::answer(&Added {
        path: waiving.table.path.to_string_lossy().into(),
        rows: waiving.rows,
    })?;
    let told = Reply::Tell(waiving.message, Box::new(answer));
    Ok(Reply::Wrote(Box::new(told)))
}

/// Both are written, or neither. The table comes first, so the settings never name a missing one.
fn write_files(
    Waiving {
        table, settings, ..
    }: &Waiving,
    unsaved: &[PathBuf],
) -> Result<()> {
    for change in std::iter::once(table).chain(settings) {
        if let Some(obstacle) = obstacle(change, unsaved) {
            return Err(Error::failed(about(&change.path, obstacle)));
        }
    }
    write_file(table)?;
    let Some(settings) = settings else {
        return Ok(());
    };
    write_file(settings).inspect_err(|_| _ = fs::remove_file(&table.path))
}

fn write_file(FileChange { path, bytes, .. }: &FileChange) -> Result<()> {
    let written = disk::write_atomically(path, |out| out.write_all(bytes));
    written.map_err(|error| Error::failed(about(path, error)))
}

/// Why the new rows, or someone else's changes, would be lost.
fn obstacle(change: &FileChange, unsaved: &[PathBuf]) -> Option<String> {
    let path = real(&change.path);
    if unsaved.iter().any(|other| real(other) == path) {
        return Some(sentences::HAS_UNSAVED_CHANGES.into());
    }
    if let Some(lock) = lock_file(&path) {
        return Some(sentences::is_locked(&lock));
    }
    (fs::read(&path).ok() != change.old_bytes).then(|| sentences::CHANGED_MEANWHILE.into())
}

/// Excel and LibreOffice leave these beside an open file. On Windows they hold the file itself,
/// which is a surer sign, as a lock file outlives a crash.
fn lock_file(path: &Path) -> Option<PathBuf> {
    let name = file_name(path);
    let locks = [format!("~${name}"), format!(".~lock.{name}#")];
    let mut locks = locks.into_iter().map(|lock| path.with_file_name(lock));
    locks.find(|lock| !cfg!(windows) && lock.exists())
}
