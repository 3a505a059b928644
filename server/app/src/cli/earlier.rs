//! Reads the report that `--since` names, beside the check.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};
use std::thread::{self, JoinHandle};

use ids_report::Earlier;

use crate::sentences::cli as sentences;
use crate::sentences::files::{NO_SUCH_FILE, about};

/// A report of more bytes is read piece by piece, which is slower but takes little memory.
const LARGE: u64 = 24 << 20;

pub(super) struct Reading {
    path: PathBuf,
    thread: JoinHandle<Result<Earlier, String>>,
}

impl Reading {
    /// A file that cannot be opened is told of at once, and not after a long check.
    pub fn start(path: &Path) -> Result<Reading, String> {
        let fault = |fault: &str| sentences::cannot_compare(&about(path, fault));
        if path.is_dir() {
            return Err(fault(sentences::IS_FOLDER));
        }
        let file = File::open(path).map_err(|error| match error.kind() {
            io::ErrorKind::NotFound => fault(NO_SUCH_FILE),
            _ => fault(&error.to_string()),
        })?;
        let thread = thread::spawn(move || read(file));
        Ok(Reading {
            path: path.into(),
            thread,
        })
    }

    pub fn finish(self) -> Result<Earlier, String> {
        let read = self.thread.join();
        read.unwrap_or_else(|_| Err(sentences::READER_FAILED.into()))
            .map_err(|fault| sentences::cannot_compare(&about(&self.path, fault)))
    }
}

fn read(mut file: File) -> Result<Earlier, String> {
    if file.metadata().is_ok_and(|metadata| metadata.len() > LARGE) {
        if let Some(earlier) = Earlier::stream(&file) {
            return Ok(earlier);
        }
        file.rewind().map_err(|error| error.to_string())?;
    }
    let mut bytes = Vec::new();
    let read = file.read_to_end(&mut bytes);
    read.map_err(|error| error.to_string())?;
    Earlier::read(&bytes)
}
