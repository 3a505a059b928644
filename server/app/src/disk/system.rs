//! What is special about files on Windows: other programs hold them, and they have access lists.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use crate::sentences::files as sentences;

const SHARING_VIOLATION: i32 = 32;
const LOCK_VIOLATION: i32 = 33;

fn is_held(error: &io::Error) -> bool {
    cfg!(windows)
        && matches!(
            error.raw_os_error(),
            Some(SHARING_VIOLATION | LOCK_VIOLATION)
        )
}

pub(super) fn explain_reading(error: io::Error) -> io::Error {
    if is_held(&error) {
        io::Error::new(io::ErrorKind::ResourceBusy, sentences::HELD_WHILE_READING)
    } else {
        error
    }
}

/// Puts a finished file in the place of another, or where there is none yet.
pub(super) fn replace(path: &Path, finished: &Path) -> io::Result<()> {
    // A rename would say only that access is denied. To open the file for writing says why.
    if cfg!(windows)
        && File::options()
            .write(true)
            .open(path)
            .is_err_and(|error| is_held(&error))
    {
        return Err(held_while_writing());
    }
    if replace_with_access_list(path, finished) {
        return Ok(());
    }
    match fs::rename(finished, path) {
        Err(error) if is_held(&error) => Err(held_while_writing()),
        renamed => renamed,
    }
}

fn held_while_writing() -> io::Error {
    io::Error::new(io::ErrorKind::ResourceBusy, sentences::HELD_WHILE_WRITING)
}

/// A renamed file would have the access list of its folder. Not every share can do better.
#[cfg(windows)]
fn replace_with_access_list(path: &Path, finished: &Path) -> bool {
    let (Some(path), Some(finished)) = (path.to_str(), finished.to_str()) else {
        return false;
    };
    let flags = winsafe::co::REPLACEFILE::IGNORE_MERGE_ERRORS;
    winsafe::ReplaceFile(path, finished, None, flags).is_ok()
}

#[cfg(not(windows))]
fn replace_with_access_list(_path: &Path, _finished: &Path) -> bool {
    false
}
