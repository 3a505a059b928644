//! Standard output, standard error and the exit code.

use std::io::{self, Write};
use std::path::Path;

use anstream::{AutoStream, ColorChoice};
use ids_report::{Format, Report};

use super::progress;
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
    progress::hide_during(|| _ = writeln!(io::stderr(), "{}", ids_report::printable(message)));
}

pub(super) fn unable(message: &str) -> Exit {
    say(&sentences::error(message));
    Exit::Unable
}

/// Writes to a file, or else to standard output.
pub(super) fn output(
    path: Option<&Path>,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), String> {
    match path {
        Some(path) => disk::write_atomically(path, |out| progress::writing_file(path, out, write))
            .map_err(|error| about(path, error)),
        None => print(io::stdout().lock(), write),
    }
}

/// Prints the report for people, in colour where the terminal takes that.
pub(super) fn print_text(report: &Report) -> Result<(), String> {
    let is_coloured = AutoStream::choice(&io::stdout()) != ColorChoice::Never;
    let write = |out: &mut dyn Write| Format::Text.write_report(report, is_coloured, out);
    if is_coloured {
        // The classic console of Windows shows colour codes as text until it is told not to. The
        // stream tells it, or else translates the codes.
        print(AutoStream::always(io::stdout().lock()), write)
    } else {
        output(None, write)
    }
}

/// A reader that stops early, like `head`, is no fault.
fn print(
    stream: impl Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), String> {
    let mut out = io::BufWriter::with_capacity(64 << 10, stream);
    match progress::writing_output(&mut out, write).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(sentences::cannot_write(error))
        }
        _ => Ok(()),
    }
}
