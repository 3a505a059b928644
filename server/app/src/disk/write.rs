//! Writes a file so that a fault leaves the old one or the new one, and never a part.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use super::files::real;
use super::unfinished::Unfinished;
use crate::sentences::files::{NO_SUCH_FOLDER, READ_ONLY};

/// Keeps the file's permissions, and follows a symbolic link.
pub fn write_atomically(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let path = real(path);
    let old = fs::metadata(&path).ok();
    if let Some(old) = &old {
        // A device or a pipe cannot be replaced.
        if !old.is_file() {
            return write(&mut File::create(path)?);
        }
        if old.permissions().readonly() {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, READ_ONLY));
        }
    }

    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty());
    let folder = folder.unwrap_or(Path::new("."));
    if !folder.exists() {
        return Err(io::Error::new(io::ErrorKind::NotFound, NO_SUCH_FOLDER));
    }
    let temporary = Unfinished::create_in(folder)?;
    let mut buffered = io::BufWriter::new(temporary.file());
    write(&mut buffered)?;
    buffered.flush()?;
    drop(buffered);

    if let Some(old) = old {
        temporary.file().set_permissions(old.permissions())?;
    }
    temporary.file().sync_all()?;
    temporary.put_in_place_of(&path)
}
