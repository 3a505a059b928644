//! Lets a zip file go to an output that cannot seek, with only one entry in memory.

use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};

use zip::ZipWriter;

/// The library goes back to an entry's header to write its size, and flushes when it is done.
pub(crate) struct ZipOutput<'a> {
    out: &'a mut dyn Write,
    /// How many bytes are passed on.
    passed: u64,
    entry: Cursor<Vec<u8>>,
    /// A fault of the output waits for the end, or the library would print it when it is dropped.
    result: io::Result<()>,
}

impl<'a> ZipOutput<'a> {
    pub fn start(out: &'a mut dyn Write) -> ZipWriter<ZipOutput<'a>> {
        let mut archive = ZipWriter::new(ZipOutput {
            out,
            passed: 0,
            entry: Cursor::default(),
            result: Ok(()),
        });
        archive.set_flush_on_finish_file(true);
        archive
    }

    pub fn finish(archive: ZipWriter<ZipOutput>) -> io::Result<()> {
        let mut output = archive.finish()?;
        output.flush()?;
        output.result
    }
}

impl Write for ZipOutput<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.entry.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        let entry = std::mem::take(&mut self.entry).into_inner();
        self.passed += entry.len() as u64;
        if self.result.is_ok() {
            self.result = self.out.write_all(&entry);
        }
        Ok(())
    }
}

impl Seek for ZipOutput<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let in_entry = match to {
            SeekFrom::Start(place) => {
                let place = place.checked_sub(self.passed);
                SeekFrom::Start(place.ok_or(io::ErrorKind::NotSeekable)?)
            }
            relative => relative,
        };
        Ok(self.passed + self.entry.seek(in_entry)?)
    }
}

/// The library flushes only an output that it can read.
impl Read for ZipOutput<'_> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.entry.read(bytes)
    }
}
