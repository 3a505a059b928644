//! Reads texts and models from regular files, within the limits.

use std::io::{self, Read};
use std::path::Path;

use ids_model::{CodePage, LoadError, Model, Options};
use ids_syntax::{ErrorKind, MAX_SIZE};

use crate::files::{FileKind, Files, Reader, Stamp};
use crate::sentences;

/// Opening a pipe or a device could hang or act, so the kind is asked first.
fn open_regular(files: &dyn Files, path: &Path) -> io::Result<(Box<dyn Reader>, Stamp)> {
    let metadata = files.metadata(path).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => io::Error::new(error.kind(), sentences::NO_SUCH_FILE),
        _ => error,
    })?;
    match metadata.kind {
        FileKind::Regular => Ok((files.open(path)?, metadata.stamp)),
        FileKind::Folder => Err(io::Error::other(sentences::IS_FOLDER)),
        FileKind::Special => Err(io::Error::other(sentences::IS_SPECIAL)),
    }
}

/// The bytes of an IDS or a settings file.
pub fn read_bytes(files: &dyn Files, path: &Path) -> io::Result<Vec<u8>> {
    let (file, Stamp { size, .. }) = open_regular(files, path)?;
    if size > MAX_SIZE as u64 {
        return Err(io::Error::other(ErrorKind::TooLarge.to_string()));
    }
    let mut bytes = Vec::with_capacity(size as usize);
    // The files of /proc say that they are empty, and some never end.
    file.take(size).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub(crate) fn read_model(
    files: &dyn Files,
    path: &Path,
    code_page: Option<CodePage>,
    options: &Options,
) -> Result<Model, String> {
    let (file, before) = open_regular(files, path).map_err(|error| error.to_string())?;
    if before.size == 0 {
        return Err(LoadError::Empty.to_string());
    }
    let model = Model::load_in(code_page, file, options).map_err(|error| error.to_string())?;
    if files.stamp(path) != Some(before) {
        return Err(sentences::CHANGED_WHILE_READ.into());
    }
    Ok(model)
}
