//! Limits how far the lists and crossings of a template may multiply its rows.

use ids_sheet::{Address, Cell};

use crate::notes::Notes;
use crate::sentences::templates as sentences;

const MAX_MEGABYTES: usize = 200;
/// About what the tags of a facet or a specification take up in an IDS.
const BYTES_OF_TAGS: usize = 300;

/// How many bytes of IDS the copies have come to.
#[derive(Default)]
pub(super) struct Allowance(usize);

impl Allowance {
    /// Counts copies of a facet with these cells. `None` from the first one that is too much.
    pub fn spend<'a>(
        &mut self,
        copies: usize,
        cells: impl IntoIterator<Item = Cell<'a>>,
        place: Address,
        notes: &mut Notes,
    ) -> Option<()> {
        if self.is_spent() {
            return None;
        }
        let texts: usize = cells.into_iter().map(|cell| cell.text.len()).sum();
        self.0 = (self.0).saturating_add(copies.saturating_mul(BYTES_OF_TAGS + texts));
        match self.is_spent() {
            true => notes.unreadable(place, sentences::too_large(MAX_MEGABYTES)),
            false => Some(()),
        }
    }

    pub fn is_spent(&self) -> bool {
        self.0 > MAX_MEGABYTES * 1_000_000
    }
}
