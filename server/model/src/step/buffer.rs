//! Holds the bytes of one block, and is used again for the next.

use std::io::{self, ErrorKind, Read};

/// So many zeros follow the bytes, so that the scanner's windows may reach past the last record.
const PADDING: usize = 64;

/// It never shrinks, so its room is cleared only once, and one call to the system fills it.
#[derive(Default)]
pub(super) struct Buffer {
    room: Vec<u8>,
    length: usize,
}

impl Buffer {
    pub fn bytes(&self) -> &[u8] {
        &self.room[..self.length]
    }

    /// The bytes, and the same with zeros after them.
    pub fn plain_and_padded(&mut self) -> (&[u8], &[u8]) {
        self.spare(PADDING).fill(0);
        (self.bytes(), &self.room[..self.length + PADDING])
    }

    pub fn set(&mut self, bytes: &[u8]) {
        self.length = 0;
        self.spare(bytes.len()).copy_from_slice(bytes);
        self.length = bytes.len();
    }

    pub fn truncate(&mut self, length: usize) {
        self.length = self.length.min(length);
    }

    pub fn remove_start(&mut self, length: usize) {
        self.room.copy_within(length..self.length, 0);
        self.length -= length;
    }

    /// Gives the number of bytes that it added, which is less only at the end of the file.
    pub fn read_from(&mut self, reader: &mut dyn Read, wanted: usize) -> io::Result<usize> {
        let mut added = 0;
        while added < wanted {
            match reader.read(&mut self.spare(wanted)[added..]) {
                Ok(0) => break,
                Ok(length) => added += length,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        self.length += added;
        Ok(added)
    }

    fn spare(&mut self, wanted: usize) -> &mut [u8] {
        let end = self.length + wanted;
        if self.room.len() < end {
            self.room.resize(end, 0);
        }
        &mut self.room[self.length..end]
    }
}
