//! Steps through the source of a pattern, and notes where its faults and quirks are.

use super::faults::{Fault, PatternError, Quirk, QuirkKind};

pub(super) struct Cursor<'a> {
    source: &'a str,
    pub offset: usize,
    pub quirks: Vec<Quirk>,
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a str) -> Cursor<'a> {
        Cursor {
            source,
            offset: 0,
            quirks: Vec::new(),
        }
    }

    pub fn rest(&self) -> &'a str {
        &self.source[self.offset..]
    }

    /// The text that has been taken since `start`.
    pub fn since(&self, start: usize) -> &'a str {
        &self.source[start..self.offset]
    }

    pub fn next(&mut self) -> Option<char> {
        let character = self.rest().chars().next()?;
        self.offset += character.len_utf8();
        Some(character)
    }

    pub fn is_at(&self, expected: &str) -> bool {
        self.rest().starts_with(expected)
    }

    /// Steps over `expected` if it comes next, and returns whether it did.
    pub fn eat(&mut self, expected: &str) -> bool {
        let is_next = self.is_at(expected);
        if is_next {
            self.offset += expected.len();
        }
        is_next
    }

    /// A fault that reaches from `start` to the cursor.
    pub fn fault(&self, start: usize, fault: Fault) -> PatternError {
        PatternError {
            range: start..self.offset,
            fault,
        }
    }

    pub fn syntax_error(&self, start: usize, message: &'static str) -> PatternError {
        self.fault(start, Fault::Syntax(message))
    }

    /// Notes a quirk that reaches from `start` to the cursor.
    pub fn note_since(&mut self, start: usize, kind: QuirkKind) {
        let range = start..self.offset;
        self.quirks.push(Quirk { range, kind });
    }

    /// Notes a quirk in the one ASCII character at `offset`.
    pub fn note_at(&mut self, offset: usize, kind: QuirkKind) {
        let range = offset..offset + 1;
        self.quirks.push(Quirk { range, kind });
    }
}
