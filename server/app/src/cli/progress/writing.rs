//! Shows how much of a file is written, and gives way to output that may reach the terminal.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::line::{self, Unit};
use crate::sentences::files::file_name;
use crate::sentences::progress as sentences;

pub fn writing_file(
    path: &Path,
    out: &mut dyn Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let is_on_disk = || path.is_file() || !path.exists();
    writing(
        &sentences::writing(&file_name(path)),
        is_on_disk,
        out,
        write,
    )
}

/// For standard output.
pub fn writing_output(
    out: &mut dyn Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    writing(sentences::WRITING_OUTPUT, is_output_on_disk, out, write)
}

/// What goes to a device or a pipe may end on the terminal, where the line would get into it.
fn writing(
    title: &str,
    is_on_disk: impl FnOnce() -> bool,
    out: &mut dyn Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    if !line::is_shown() || !is_on_disk() {
        line::clear();
        return write(out);
    }
    line::begin(title, Unit::Bytes, 0);
    let mut counted = BufWriter::with_capacity(64 << 10, Counted { out, bytes: 0 });
    let written = write(&mut counted).and_then(|()| counted.flush());
    line::clear();
    written
}

struct Counted<'a> {
    out: &'a mut dyn Write,
    bytes: u64,
}

impl Write for Counted<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.out.write(bytes)?;
        self.bytes += written as u64;
        line::advance(self.bytes, 0);
        Ok(written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

#[cfg(unix)]
fn is_output_on_disk() -> bool {
    use std::os::fd::AsFd;

    let output = io::stdout().as_fd().try_clone_to_owned();
    let metadata = output.and_then(|output| std::fs::File::from(output).metadata());
    metadata.is_ok_and(|metadata| metadata.is_file())
}

#[cfg(windows)]
fn is_output_on_disk() -> bool {
    let kind = winapi_util::file::typ(winapi_util::HandleRef::stdout());
    kind.is_ok_and(|kind| kind.is_disk())
}
