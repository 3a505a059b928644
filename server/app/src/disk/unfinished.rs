//! Knows the temporary files that are being written, so that an interrupted run can remove them.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::NamedTempFile;

use super::system;

/// It is held while a file is made or put in its place, so that neither is cut short.
static PATHS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn lock_paths() -> MutexGuard<'static, Vec<PathBuf>> {
    PATHS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A temporary file. It is removed if it is dropped.
pub(super) struct Unfinished {
    temporary: NamedTempFile,
    _listed: Listed,
}

/// Takes a path off the list when it is dropped.
struct Listed(PathBuf);

impl Unfinished {
    pub fn create_in(folder: &Path) -> io::Result<Unfinished> {
        let mut paths = lock_paths();
        let temporary = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
        paths.push(temporary.path().into());
        Ok(Unfinished {
            _listed: Listed(temporary.path().into()),
            temporary,
        })
    }

    pub fn file(&self) -> &File {
        self.temporary.as_file()
    }

    pub fn put_in_place_of(self, path: &Path) -> io::Result<()> {
        let closed = self.temporary.into_temp_path();
        let _undisturbed = lock_paths();
        system::replace(path, &closed)
    }
}

impl Drop for Listed {
    fn drop(&mut self) {
        lock_paths().retain(|path| *path != self.0);
    }
}

/// For a process that is about to end. No file is started or finished after this.
pub fn abandon_unfinished_files() {
    let paths = lock_paths();
    for path in paths.iter() {
        _ = fs::remove_file(path);
    }
    std::mem::forget(paths);
}
