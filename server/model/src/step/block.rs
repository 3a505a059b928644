//! What the scan of one block of a file gives.

use std::mem::take;

use ids_schema::{ClassId, ClassSet};

use super::id_words::IdWord;
use super::text::is_utf8;
use crate::defect::Defect;
use crate::error::LoadError;

/// A record that is kept.
#[derive(Clone, Copy)]
pub(super) struct Record {
    pub id: u64,
    /// Where its arguments start in the block's text.
    pub start: u32,
    /// Counted from the start of the block.
    pub line: u32,
    pub class: ClassId,
}

/// The objects of one class that could not be read, as the schema lacks it or their records have
/// several classes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unread {
    /// In capitals.
    pub class: String,
    pub count: usize,
    pub first_id: u64,
}

impl Unread {
    pub(super) fn add_to(self, totals: &mut Vec<Unread>) {
        // More names than any schema has are garbage, and would make this search slow.
        const MAX_CLASSES: usize = 1000;
        match totals.iter().position(|total| total.class == self.class) {
            Some(index) => totals[index].count += self.count,
            None if totals.len() < MAX_CLASSES => totals.push(self),
            None => {}
        }
    }
}

#[derive(Default)]
pub(super) struct Block {
    /// The arguments of the kept records, one after the other.
    pub text: Vec<u8>,
    pub is_utf8: bool,
    pub records: Vec<Record>,
    pub id_words: Vec<IdWord>,
    /// The classes of the records that are left out.
    pub classes: ClassSet,
    pub defects: Vec<Defect>,
    pub unread: Vec<Unread>,
    /// How many of the block's bytes are whole statements, and how many lines end in those.
    pub consumed: usize,
    pub lines: usize,
    /// Why nothing after this block is to be read: the end mark, or a fault.
    pub stop: Option<Result<(), LoadError>>,
}

impl Block {
    /// Moves the contents into a block of the exact size, and keeps the buffers for the next one.
    pub fn finish(&mut self, consumed: usize, stop: Option<Result<(), LoadError>>) -> Block {
        Block {
            is_utf8: is_utf8(&self.text),
            text: drained(&mut self.text),
            records: drained(&mut self.records),
            id_words: drained(&mut self.id_words),
            classes: take(&mut self.classes),
            defects: take(&mut self.defects),
            unread: take(&mut self.unread),
            consumed,
            lines: take(&mut self.lines),
            stop,
        }
    }
}

fn drained<T: Copy>(buffer: &mut Vec<T>) -> Vec<T> {
    let copy = buffer.clone();
    buffer.clear();
    copy
}
