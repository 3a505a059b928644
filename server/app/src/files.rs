//! Finding, reading and writing files.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use ids_model::{CodePage, Model, Options};
use ids_syntax::{DecodeError, ErrorKind, FileEncoding, MAX_SIZE};

/// Tells one version of a file from the next. `None` if there is no such file.
pub type Stamp = Option<(Option<SystemTime>, u64)>;

pub fn stamp(path: &Path) -> Stamp {
    fs::metadata(path)
        .ok()
        .map(|metadata| (metadata.modified().ok(), metadata.len()))
}

/// The one spelling of a path, with its links followed. That of a file which is not there yet is only made absolute.
pub fn real(path: &Path) -> PathBuf {
    dunce::canonicalize(path)
        .or_else(|_| std::path::absolute(path))
        .unwrap_or_else(|_| path.into())
}

/// Opening a pipe or a device could hang or act, so the kind is asked first.
fn open_regular(path: &Path) -> io::Result<File> {
    match fs::metadata(path) {
        Ok(metadata) if metadata.is_file() => File::open(path),
        Ok(metadata) if metadata.is_dir() => Err(io::Error::other("this is a folder, not a file")),
        Ok(_) => Err(io::Error::other(
            "this is a device, a pipe or a socket, not a regular file",
        )),
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            Err(io::Error::new(error.kind(), "there is no such file"))
        }
        Err(error) => Err(error),
    }
}

/// An IDS or a settings file.
pub fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let file = open_regular(path)?;
    let size = file.metadata()?.len();
    if size > MAX_SIZE as u64 {
        return Err(io::Error::other(ErrorKind::TooLarge.to_string()));
    }
    let mut bytes = Vec::with_capacity(size as usize);
    // The files of /proc say that they are empty, and some never end.
    file.take(size).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub fn read_text(path: &Path) -> io::Result<Result<(String, FileEncoding), DecodeError>> {
    read_bytes(path).map(|bytes| ids_syntax::decode(&bytes))
}

pub fn load_model(
    path: &Path,
    code_page: Option<CodePage>,
    options: &Options,
) -> Result<Model, String> {
    let (before, file) = (
        stamp(path),
        open_regular(path).map_err(|error| error.to_string())?,
    );
    if before.is_some_and(|(_, size)| size == 0) {
        return Err(ids_model::LoadError::Empty.to_string());
    }
    let model = Model::load_in(code_page, file, options).map_err(|error| error.to_string())?;
    if stamp(path) == before {
        Ok(model)
    } else {
        Err("the file changed while it was read; it is still being written".into())
    }
}

/// Leaves the old file or the new one, never a part. It keeps permissions, and follows a symbolic link.
pub fn write_atomically(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let path = real(path);
    let old = fs::metadata(&path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return write(&mut File::create(path)?);
    } else if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::Error::new(
            io::ErrorKind::PermissionDenied,
            "the file is read-only",
        ));
    }
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    let temporary = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    let mut buffered = io::BufWriter::new(temporary.as_file());
    write(&mut buffered)?;
    buffered.flush()?;
    drop(buffered);
    if let Some(old) = old {
        temporary.as_file().set_permissions(old.permissions())?;
    }
    temporary.as_file().sync_all()?;
    temporary
        .persist(path)
        .map(drop)
        .map_err(|error| error.error)
}

pub fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

/// The files below a folder, in order, without hidden ones and those that git ignores.
pub fn walk(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = ignore::WalkBuilder::new(folder)
        .sort_by_file_name(Ord::cmp)
        .build()
        .flatten();
    entries
        .map(ignore::DirEntry::into_path)
        .filter(|path| path.is_file())
}

/// Whether a file is named `.ids`, or is `.xml` with the root element of an IDS.
pub fn is_ids(path: &Path) -> bool {
    let has_ids_root = || {
        let mut start = Vec::new();
        open_regular(path)
            .ok()?
            .take(16 << 10)
            .read_to_end(&mut start)
            .ok()?;
        // In every encoding, the markup is the ASCII bytes.
        start.retain(|byte| (1..0x80).contains(byte));
        Some(
            ids_syntax::Document::parse(String::from_utf8(start).ok()?)
                .frame()
                .root()?
                .name()
                == "ids",
        )
    };
    has_extension(path, "ids") || has_extension(path, "xml") && has_ids_root() == Some(true)
}
