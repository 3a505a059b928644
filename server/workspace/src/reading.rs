//! Reads texts and models from regular files, within the limits.

use std::error::Error;
use std::io::{self, Read};
use std::iter::successors;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use ids_model::{CodePage, Layout, LoadError, Model, Options};
use ids_syntax::{ErrorKind, MAX_SIZE};

use crate::files::{FileKind, Files, Reader, Stamp};
use crate::sentences;

/// Why a file could not be read.
pub(crate) struct ReadFault {
    pub message: String,
    /// Whether the cause lies outside the file. An exporter, a virus scanner or a sync client may
    /// hold a finished file for a while, and a network may drop out.
    pub may_pass: bool,
}

impl ReadFault {
    pub fn lasting(message: impl ToString) -> ReadFault {
        ReadFault {
            message: message.to_string(),
            may_pass: false,
        }
    }
}

impl From<io::Error> for ReadFault {
    fn from(error: io::Error) -> ReadFault {
        ReadFault {
            may_pass: may_pass(&error),
            message: error.to_string(),
        }
    }
}

impl From<LoadError> for ReadFault {
    fn from(error: LoadError) -> ReadFault {
        let message = error.to_string();
        let mut causes = successors(Some(&error as &dyn Error), |&cause| cause.source());
        let of_system = causes.find_map(|cause| cause.downcast_ref::<io::Error>());
        ReadFault {
            message,
            may_pass: of_system.is_some_and(may_pass),
        }
    }
}

fn may_pass(error: &io::Error) -> bool {
    error.raw_os_error().is_some() || error.kind() == io::ErrorKind::ResourceBusy
}

/// `None` if the work panics.
pub(crate) fn guarded<T>(work: impl FnOnce() -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(work)).ok()
}

/// Opening a pipe or a device could hang or act, so the kind is asked first.
fn open_regular(files: &dyn Files, path: &Path) -> io::Result<(Box<dyn Reader>, Stamp)> {
    let metadata = files.metadata(path).map_err(|error| match error.kind() {
        // Windows calls the name invalid where a pattern has matched nothing.
        io::ErrorKind::NotFound | io::ErrorKind::InvalidFilename => {
            io::Error::new(io::ErrorKind::NotFound, sentences::NO_SUCH_FILE)
        }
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
) -> Result<Model, ReadFault> {
    let (file, before) = open_regular(files, path)?;
    if before.size == 0 {
        return Err(LoadError::Empty.into());
    }
    let model = Model::load_in(code_page, file, options)?;
    if files.stamp(path) != Some(before) {
        return Err(ReadFault::lasting(sentences::CHANGED_WHILE_READ));
    }
    Ok(model)
}

/// `checked` is the version of the file that was checked. Another may number its records anew.
pub(crate) fn read_layout(
    files: &dyn Files,
    path: &Path,
    checked: Option<Stamp>,
) -> Result<Layout, ReadFault> {
    let (file, _) = open_regular(files, path)?;
    let layout = Layout::load(file);
    if files.stamp(path) != checked {
        return Err(ReadFault::lasting(sentences::CHANGED_SINCE_CHECK));
    }
    Ok(layout?)
}
