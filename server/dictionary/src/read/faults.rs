//! Notes the faults that a reader can go on after, and makes one message of them.

use crate::sentences;

#[derive(Default)]
pub(super) struct Faults {
    first: Option<String>,
    count: usize,
}

impl Faults {
    /// Only the first is put into words, as to find its place may take a pass over the file.
    pub fn add(&mut self, message: impl FnOnce() -> String) {
        self.first.get_or_insert_with(message);
        self.count += 1;
    }

    pub fn message(self) -> Option<String> {
        Some(sentences::with_more(self.first?, self.count - 1))
    }
}
