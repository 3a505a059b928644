//! All that the workspace asks of a file system.

use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use glob::MatchOptions;

/// How patterns match paths. Windows and macOS users do not tell `.IFC` from `.ifc`.
pub const MATCHING: MatchOptions = MatchOptions {
    case_sensitive: false,
    require_literal_separator: true,
    require_literal_leading_dot: true,
};

pub trait Files: Send + Sync {
    /// What is at a path, with symbolic links followed.
    fn metadata(&self, path: &Path) -> io::Result<Metadata>;

    fn open(&self, path: &Path) -> io::Result<Box<dyn Reader>>;

    /// The one spelling of a path. That of a file which is not there is only made absolute.
    fn real(&self, path: &Path) -> PathBuf;

    /// The files that a pattern names from a folder, in order.
    fn matching(&self, folder: &Path, pattern: &str) -> Vec<PathBuf>;

    /// `None` if there is nothing at the path.
    fn stamp(&self, path: &Path) -> Option<Stamp> {
        self.metadata(path).ok().map(|metadata| metadata.stamp)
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
    /// A device, a pipe or a socket.
    Special,
}

/// Tells one version of a file from the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp {
    pub modified: Option<SystemTime>,
    pub size: u64,
}
