//! The disk as the workspace sees it.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use ids_workspace::{FileKind, Files, Metadata, Reader, Stamp};

use super::system;

pub struct Disk;

/// The one spelling of a file, for telling whether two paths name the same one. It is not fit to
/// be shown. That of a file which is not there yet is only made absolute.
pub fn real(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| absolute(path))
}

fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.into())
}

/// Starts from the outermost folder of the path that really holds the file.
fn resolve_within_drive(path: &Path) -> PathBuf {
    let written = ids_paths::from_written(&absolute(path).to_string_lossy());
    let Ok(target) = fs::canonicalize(&written) else {
        return written;
    };
    let folders: Vec<_> = written.ancestors().skip(1).collect();
    let resolved = folders.iter().rev().find_map(|folder| {
        let rest = ids_paths::below(&fs::canonicalize(folder).ok()?, &target)?;
        Some(folder.join(rest))
    });
    resolved.unwrap_or(written)
}

impl Files for Disk {
    fn metadata(&self, path: &Path) -> io::Result<Metadata> {
        let found = fs::metadata(path).map_err(system::explain_reading)?;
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

    fn kind(&self, path: &Path) -> Option<FileKind> {
        match self.metadata(path) {
            Ok(metadata) => Some(metadata.kind),
            Err(_) => path.symlink_metadata().ok().map(|_| FileKind::Special),
        }
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Reader>> {
        Ok(Box::new(File::open(path).map_err(system::explain_reading)?))
    }

    fn resolve(&self, path: &Path) -> PathBuf {
        if cfg!(windows) {
            resolve_within_drive(path)
        } else {
            real(path)
        }
    }

    fn names_in(&self, folder: &Path) -> Vec<OsString> {
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        entries.map(|entry| entry.file_name()).collect()
    }
}
