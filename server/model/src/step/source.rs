//! Takes the header from a file, and cuts the rest into blocks.

use std::io::Read;

use memchr::memrchr_iter;

use super::buffer::Buffer;
use super::header::{self, Header};
use super::statement::record_id;
use crate::error::{LoadError, MAX_RECORD_SIZE, MAX_SIZE};
use crate::options::Options;

/// How many bytes it takes to tell what kind of file this is.
const MIN_START: usize = 64;

pub(super) struct Source<'a> {
    reader: &'a mut (dyn Read + Send),
    options: &'a Options<'a>,
    size: u64,
    bytes_read: u64,
    is_drained: bool,
    /// What is read, but belongs to the next block.
    carried: Vec<u8>,
    blocks_given: usize,
}

/// Where a block stands in its file.
pub(super) struct Place {
    pub number: usize,
    pub is_last: bool,
}

impl<'a> Source<'a> {
    pub fn new(reader: &'a mut (dyn Read + Send), size: u64, options: &'a Options) -> Source<'a> {
        Source {
            reader,
            options,
            size,
            bytes_read: 0,
            is_drained: false,
            carried: Vec::new(),
            blocks_given: 0,
        }
    }

    /// About how many whole blocks the file has.
    pub fn block_count(&self) -> usize {
        usize::try_from(self.size / self.options.block_size as u64).unwrap_or(usize::MAX)
    }

    pub fn is_drained(&self) -> bool {
        self.is_drained
    }

    /// The byte by which lines are counted, judged by what was read with the header.
    pub fn line_end(&self) -> u8 {
        let has_only_returns = !self.carried.contains(&b'\n') && self.carried.contains(&b'\r');
        if has_only_returns { b'\r' } else { b'\n' }
    }

    /// Starts a block with what is read already.
    pub fn take_carried(&mut self, buffer: &mut Buffer) {
        buffer.set(&self.carried);
        self.carried.clear();
    }

    /// Gives no more blocks from now on.
    pub fn abandon(&mut self) {
        self.is_drained = true;
        self.carried = Vec::new();
    }

    /// Reads on, by at least as much as is there, so that a long statement is
    /// rescanned only a few times.
    pub fn extend(&mut self, buffer: &mut Buffer) -> Result<(), LoadError> {
        if buffer.bytes().len() > MAX_RECORD_SIZE {
            return Err(LoadError::RecordTooLarge);
        }
        if !self.is_drained {
            let wanted = self.options.block_size.max(buffer.bytes().len());
            let length = buffer.read_from(self.reader, wanted)?;
            self.is_drained = length < wanted;
            self.bytes_read += length as u64;
        }
        (self.options.progress)(self.bytes_read, self.size);
        if self.bytes_read > MAX_SIZE {
            return Err(LoadError::TooLarge);
        }
        Ok(())
    }

    pub fn header(&mut self) -> Result<Header, LoadError> {
        let mut start = Buffer::default();
        loop {
            self.extend(&mut start)?;
            let bytes = start.bytes();
            let text = bytes.strip_prefix(header::BYTE_ORDER_MARK).unwrap_or(bytes);
            let is_enough = text.len() >= MIN_START || self.is_drained;
            if is_enough && let Some(header) = header::read(text)? {
                // Of the header only its line ends go on, for the line numbers.
                let (head, rest) = text.split_at(header.end);
                let line_ends = head.iter().filter(|byte| matches!(byte, b'\n' | b'\r'));
                self.carried = line_ends.copied().collect();
                self.carried.extend_from_slice(rest);
                return Ok(header);
            }
            if self.is_drained {
                let is_blank = text.trim_ascii().is_empty();
                return Err(if is_blank {
                    LoadError::Empty
                } else {
                    LoadError::CutOff
                });
            }
        }
    }

    /// Fills `buffer` with the next block, up to a place where a record seems to start.
    pub fn next_guessed(&mut self, buffer: &mut Buffer) -> Result<Option<Place>, LoadError> {
        self.take_carried(buffer);
        if buffer.bytes().is_empty() && self.is_drained {
            return Ok(None);
        }
        while !self.is_drained {
            self.extend(buffer)?;
            if !self.is_drained
                && let Some(cut) = last_likely_cut(buffer.bytes())
            {
                self.carried.extend_from_slice(&buffer.bytes()[cut..]);
                buffer.truncate(cut);
                break;
            }
        }
        self.blocks_given += 1;
        Ok(Some(Place {
            number: self.blocks_given - 1,
            is_last: self.is_drained,
        }))
    }
}

/// The place after the last `;` that a record or a comment follows.
fn last_likely_cut(bytes: &[u8]) -> Option<usize> {
    let mut cuts = memrchr_iter(b';', bytes).map(|semicolon| semicolon + 1);
    cuts.find(|&cut| {
        let next = bytes[cut..].trim_ascii_start();
        record_id(next).is_some() || next.starts_with(b"/*")
    })
}
