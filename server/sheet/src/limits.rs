//! Sets the limits that keep a huge or crafted workbook from filling the memory.

use crate::error::ReadError;
use crate::sentences;

/// The most filled cells that a workbook may have, in all its sheets.
pub const MAX_CELLS: usize = 5_000_000;

/// The most bytes that a workbook may have once it is unzipped, and that its cells may hold.
pub const MAX_UNZIPPED_SIZE: usize = 256 << 20;

/// What is left of the limits while a workbook is read.
pub(crate) struct Allowance {
    cells: usize,
    bytes: usize,
}

impl Allowance {
    pub fn new() -> Allowance {
        Allowance {
            cells: MAX_CELLS,
            bytes: MAX_UNZIPPED_SIZE,
        }
    }

    /// Many cells can share one long text, so a small file may still hold a great deal.
    pub fn spend(&mut self, cells: usize, bytes: usize) -> Result<(), ReadError> {
        let too_many = || sentences::too_many_cells(MAX_CELLS);
        let too_large = || sentences::too_large(MAX_UNZIPPED_SIZE);
        self.cells = self.cells.checked_sub(cells).ok_or_else(too_many)?;
        self.bytes = self.bytes.checked_sub(bytes).ok_or_else(too_large)?;
        Ok(())
    }
}
