//! Reads a table of waivers from its file, and tells when that has changed.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use ids_report::{Date, Stop, Waivers};

use crate::files::{Files, Stamp};
use crate::reading::{self, ReadFault, guarded};
use crate::{patterns, sentences};

/// A table of waivers, as its file was on the day that it was read.
pub struct WaiverFile {
    pub path: PathBuf,
    pub waivers: Waivers,
    stamp: Option<Stamp>,
    day: Date,
    /// Whether the system refused the file, which may pass without a change to it.
    pub(crate) was_refused: bool,
}

impl WaiverFile {
    /// A file that cannot be read waives nothing, and has that as its fault.
    pub fn read(files: &dyn Files, path: &Path) -> Arc<WaiverFile> {
        let path = patterns::as_on_disk(files, path);
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let (stamp, day) = (files.stamp(&path), Date::at(files.now()));
        let read = || {
            let bytes = reading::read_bytes(files, &path)?;
            guarded(|| Waivers::read(&bytes, &name, day))
                .ok_or(ReadFault::lasting(sentences::READER_FAILED))
        };
        let (waivers, was_refused) = match read() {
            Ok(waivers) => (waivers, false),
            Err(fault) => (Waivers::unreadable(&name, &fault.message), fault.may_pass),
        };
        Arc::new(WaiverFile {
            path,
            waivers,
            stamp,
            day,
            was_refused,
        })
    }

    /// On a new day, waivers may have expired.
    pub(crate) fn is_current(&self, files: &dyn Files) -> bool {
        files.stamp(&self.path) == self.stamp && Date::at(files.now()) == self.day
    }

    /// Why the table, or some of its rows, were refused.
    pub fn faults(&self) -> impl Iterator<Item = Stop> {
        let faults = self.waivers.faults().iter();
        faults.map(|fault| Stop::new(&self.path, fault))
    }
}

/// Whether both are the same reading of a file, or both are none.
pub(crate) fn is_same(left: &Option<Arc<WaiverFile>>, right: &Option<Arc<WaiverFile>>) -> bool {
    left.as_ref().map(Arc::as_ptr) == right.as_ref().map(Arc::as_ptr)
}
