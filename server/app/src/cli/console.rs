//! Standard output, standard error and the exit code.

use std::io::{self, Write};
use std::path::Path;

use crate::disk;
use crate::sentences::cli as sentences;
use crate::sentences::files::about;

/// The exit code. The worst of a run counts.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub(super) enum Exit {
    Clean = 0,
    Faults = 1,
    Unable = 2,
}

pub(super) fn say(message: &str) {
    _ = writeln!(io::stderr(), "{}", ids_report::printable(message));
}

pub(super) fn unable(message: &str) -> Exit {
    say(&sentences::error(message));
    Exit::Unable
}

/// Writes to a file, or else to standard output. A reader that stops early, like `head`, is no
/// fault.
pub(super) fn output(
    path: Option<&Path>,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), String> {
    if let Some(path) = path {
        return disk::write_atomically(path, write).map_err(|error| about(path, error));
    }
    let mut out = io::BufWriter::with_capacity(64 << 10, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(sentences::cannot_write(error))
        }
        _ => Ok(()),
    }
}
