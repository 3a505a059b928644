//! Encodes each element once, however many requirements it fails.

use ids_model::Entity;

use crate::element::Element;
use crate::extract::Roster;

/// How many bytes of a long list are written at a time. They stay in the processor's cache.
pub(crate) const CHUNK: usize = 256 << 10;

/// Appends an element's part of a row.
type Encode = fn(&Element, &mut Vec<u8>);

pub(crate) struct EncodedElements<'a> {
    roster: Roster<'a>,
    encode: Encode,
    bytes: Vec<u8>,
    /// Where each part ends in the bytes, after a zero for the start of the first.
    ends: Vec<usize>,
    /// For each entity, the index of its part's end, or zero. A list has its elements in the order
    /// of the file, so this is read in order, which a hash table would not be.
    parts: Vec<u32>,
}

impl<'a> EncodedElements<'a> {
    pub fn new(roster: Roster<'a>, encode: Encode) -> EncodedElements<'a> {
        EncodedElements {
            roster,
            encode,
            bytes: Vec::new(),
            ends: vec![0],
            parts: Vec::new(),
        }
    }

    pub fn get(&mut self, element: Entity) -> &[u8] {
        let index = element.index();
        if index >= self.parts.len() {
            self.parts.resize(index + 1, 0);
        }
        if self.parts[index] == 0 {
            (self.encode)(&self.roster.element(element), &mut self.bytes);
            self.parts[index] = self.ends.len() as u32;
            self.ends.push(self.bytes.len());
        }
        let part = self.parts[index] as usize;
        &self.bytes[self.ends[part - 1]..self.ends[part]]
    }
}
