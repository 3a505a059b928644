//! Puts bytes aside until a report needs them, so that they take no memory meanwhile.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::sentences;

/// So many bytes stay in memory, so that a small run never touches the disk.
const IN_MEMORY: usize = 256 << 10;

/// A temporary file that has no name, and goes with the last of what is stored in it.
#[derive(Clone, Default)]
pub struct Spool(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    stored: usize,
    file: Option<File>,
}

pub(crate) enum Stored {
    InMemory(Vec<u8>),
    InFile {
        spool: Spool,
        start: u64,
        length: usize,
    },
}

impl Spool {
    /// The bytes stay in memory if the file cannot be made or written.
    pub(crate) fn store(&self, bytes: Vec<u8>) -> Stored {
        let mut state = self.state();
        state.stored += bytes.len();
        if state.stored > IN_MEMORY
            && let Ok(start) = state.append(&bytes)
        {
            return Stored::InFile {
                spool: self.clone(),
                start,
                length: bytes.len(),
            };
        }
        Stored::InMemory(bytes)
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl State {
    fn file(&mut self) -> io::Result<&mut File> {
        let file = self.file.take().map_or_else(tempfile::tempfile, Ok)?;
        Ok(self.file.insert(file))
    }

    /// Gives the place where the bytes start.
    fn append(&mut self, bytes: &[u8]) -> io::Result<u64> {
        let file = self.file()?;
        let start = file.seek(SeekFrom::End(0))?;
        // A part of the bytes is of no use, and the disk may be full.
        file.write_all(bytes)
            .inspect_err(|_| _ = file.set_len(start))?;
        Ok(start)
    }

    fn read(&mut self, start: u64, length: usize) -> io::Result<Vec<u8>> {
        let file = self.file()?;
        let mut bytes = vec![0; length];
        file.seek(SeekFrom::Start(start))?;
        file.read_exact(&mut bytes)?;
        Ok(bytes)
    }
}

impl Stored {
    pub fn read(&self) -> io::Result<Vec<u8>> {
        match self {
            Stored::InMemory(bytes) => Ok(bytes.clone()),
            Stored::InFile {
                spool,
                start,
                length,
            } => {
                let read = spool.state().read(*start, *length);
                read.map_err(|error| io::Error::other(sentences::spool_unreadable(error)))
            }
        }
    }
}
