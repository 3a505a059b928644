//! All that the workspace asks of a file system.

use std::ffi::OsString;
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

pub trait Files: Send + Sync {
    /// What is at a path, with symbolic links followed.
    fn metadata(&self, path: &Path) -> io::Result<Metadata>;

    fn open(&self, path: &Path) -> io::Result<Box<dyn Reader>>;

    /// The absolute path, with its links followed as far as it keeps its drive or share. People
    /// know a mapped drive by its letter, and editors may refuse to open the share behind it.
    fn resolve(&self, path: &Path) -> PathBuf;

    /// The names of all that is in a folder. One that cannot be read has none.
    fn names_in(&self, folder: &Path) -> Vec<OsString>;

    /// `None` if there is nothing at the path, not even a link.
    fn kind(&self, path: &Path) -> Option<FileKind>;

    /// `None` if there is nothing at the path.
    fn stamp(&self, path: &Path) -> Option<Stamp> {
        self.metadata(path).ok().map(|metadata| metadata.stamp)
    }

    /// The time, by which waivers expire.
    fn now(&self) -> SystemTime {
        SystemTime::now()
    }
}

pub trait Reader: Read + Seek + Send {}

impl<T: Read + Seek + Send> Reader for T {}

#[derive(Clone, Copy, Debug)]
pub struct Metadata {
    pub kind: FileKind,
    pub stamp: Stamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Regular,
    Folder,
    /// A device, a pipe, a socket, or a link that leads nowhere.
    Special,
}

/// Tells one version of a file from the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Stamp {
    pub modified: Option<SystemTime>,
    pub size: u64,
}
