//! The disk as the workspace sees it.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use glob::Pattern;
use ids_workspace::{FileKind, Files, MATCHING, Metadata, Reader, Stamp};

pub struct Disk;

/// The one spelling of a path, with its links followed. That of a file which is not there yet is
/// only made absolute.
pub fn real(path: &Path) -> PathBuf {
    dunce::canonicalize(path)
        .or_else(|_| std::path::absolute(path))
        .unwrap_or_else(|_| path.into())
}

impl Files for Disk {
    fn metadata(&self, path: &Path) -> io::Result<Metadata> {
        let found = fs::metadata(path)?;
        let kind = if found.is_file() {
            FileKind::Regular
        } else if found.is_dir() {
            FileKind::Folder
        } else {
            FileKind::Special
        };
        Ok(Metadata {
            kind,
            stamp: Stamp {
                modified: found.modified().ok(),
                size: found.len(),
            },
        })
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Reader>> {
        Ok(Box::new(File::open(path)?))
    }

    fn real(&self, path: &Path) -> PathBuf {
        real(path)
    }

    fn matching(&self, folder: &Path, pattern: &str) -> Vec<PathBuf> {
        let whole = Path::new(&Pattern::escape(&folder.to_string_lossy())).join(pattern);
        let Ok(found) = glob::glob_with(&whole.to_string_lossy(), MATCHING) else {
            return Vec::new();
        };
        found.flatten().filter(|path| !path.is_dir()).collect()
    }
}
