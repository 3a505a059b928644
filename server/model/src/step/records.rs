//! Holds the kept records of a whole file, in 16 bytes each besides their text.

use std::ops::Range;

use ids_schema::ClassId;
use rustc_hash::FxHashMap;

use super::block::Record;
use super::field::Field;

/// Each block has a record, so the blocks of this many records can be counted in 16 bits.
const RUN: usize = 1 << 16;

/// Stands for an id that does not fit into 32 bits.
const LARGE: u32 = u32::MAX;

/// A record is known by its place, which is its order in the file.
#[derive(Default)]
pub(crate) struct Records {
    entries: Vec<Entry>,
    /// The records' arguments, one buffer for each block of the file that has any.
    texts: Vec<Box<[u8]>>,
    /// The place of each block's first record.
    first_places: Vec<usize>,
    /// The block in which each run of records starts.
    first_blocks: Vec<usize>,
    large_ids: FxHashMap<usize, u64>,
}

struct Entry {
    id: u32,
    line: u32,
    /// Where its arguments start in its block's text.
    start: u32,
    /// Counted from the first block of its run.
    block: u16,
    class: ClassId,
}

impl Records {
    pub(super) fn add_block(&mut self, text: Box<[u8]>, records: &[Record], lines_before: usize) {
        if records.is_empty() {
            return;
        }
        let block = self.texts.len();
        self.texts.push(text);
        self.first_places.push(self.entries.len());
        for record in records {
            let place = self.entries.len();
            if place.is_multiple_of(RUN) {
                self.first_blocks.push(block);
            }
            let id = u32::try_from(record.id).unwrap_or(LARGE);
            if id == LARGE {
                self.large_ids.insert(place, record.id);
            }
            self.entries.push(Entry {
                id,
                line: record.line.saturating_add(lines_before as u32),
                start: record.start,
                block: (block - self.first_blocks[place / RUN]) as u16,
                class: record.class,
            });
        }
    }

    pub fn count(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    pub fn id(&self, place: usize) -> u64 {
        match self.entries[place].id {
            LARGE => self.large_ids[&place],
            id => id.into(),
        }
    }

    pub fn line(&self, place: usize) -> usize {
        self.entries[place].line as usize
    }

    #[inline]
    pub fn class(&self, place: usize) -> ClassId {
        self.entries[place].class
    }

    #[inline]
    pub fn arguments(&self, place: usize) -> Field<'_> {
        let entry = &self.entries[place];
        let text = &self.texts[self.first_blocks[place / RUN] + usize::from(entry.block)];
        // No record is empty, so only the first of a block starts at zero.
        let end = match self.entries.get(place + 1) {
            Some(next) if next.start > 0 => next.start as usize,
            _ => text.len(),
        };
        Field(&text[entry.start as usize..end])
    }

    /// The arguments of all records, block by block.
    pub fn texts(&self) -> &[Box<[u8]>] {
        &self.texts
    }

    /// The places of the records in some blocks.
    pub fn places_in(&self, blocks: Range<usize>) -> Range<usize> {
        let first_of = |block| self.first_places.get(block).copied();
        let [start, end] = [blocks.start, blocks.end].map(first_of);
        start.unwrap_or(self.count())..end.unwrap_or(self.count())
    }

    /// Replaces each record's arguments by what `copy` appends for them.
    pub fn rewrite(&mut self, copy: impl Fn(Field, &mut Vec<u8>)) {
        for block in 0..self.texts.len() {
            let places = self.places_in(block..block + 1);
            let mut text = Vec::with_capacity(self.texts[block].len());
            let mut starts = Vec::with_capacity(places.len());
            for place in places.clone() {
                starts.push(text.len() as u32);
                copy(self.arguments(place), &mut text);
            }
            for (entry, start) in self.entries[places].iter_mut().zip(starts) {
                entry.start = start;
            }
            self.texts[block] = text.into();
        }
    }
}
