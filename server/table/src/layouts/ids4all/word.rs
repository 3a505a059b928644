//! Compares the texts of cells as the IDS will, without copying them.

use std::hash::{Hash, Hasher};

use crate::layouts::written::{Kind, Slot, is_boolean};

/// A text whose letter case may not count.
#[derive(Clone, Copy)]
pub(super) struct Word<'a> {
    pub text: &'a str,
    is_caseless: bool,
}

impl<'a> Word<'a> {
    pub fn caseless(text: &'a str) -> Word<'a> {
        let is_caseless = true;
        Word { text, is_caseless }
    }

    pub fn exact(text: &'a str) -> Word<'a> {
        let is_caseless = is_boolean(text);
        Word { text, is_caseless }
    }

    /// As it counts in a cell of that slot.
    pub fn of(kind: Kind, slot: Slot, text: &'a str) -> Word<'a> {
        let is_class = kind.has_class() && slot == Slot::Name;
        match slot == Slot::Type || (is_class && !text.contains('.')) {
            true => Word::caseless(text),
            false => Word::exact(text),
        }
    }
}

impl PartialEq for Word<'_> {
    fn eq(&self, other: &Self) -> bool {
        match (self.is_caseless, other.is_caseless) {
            (true, true) => self.text.eq_ignore_ascii_case(other.text),
            (false, false) => self.text == other.text,
            _ => false,
        }
    }
}

impl Eq for Word<'_> {}

impl Hash for Word<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        if !self.is_caseless {
            return self.text.hash(state);
        }
        // This bit is all that tells the cases of a letter apart.
        for chunk in self.text.as_bytes().chunks(8) {
            let add = |word: u64, &byte: &u8| word << 8 | u64::from(byte | 0x20);
            state.write_u64(chunk.iter().fold(0, add));
        }
    }
}
