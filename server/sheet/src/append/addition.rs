//! Says what is to be added to a table, and works out the cell of each text.

use std::collections::BTreeMap;
use std::ops::Range;

use super::sentences;
use crate::sheet::{Position, Sheet};

/// Excel's limits.
const MOST_ROWS: usize = 1 << 20;
const MOST_COLUMNS: u32 = 1 << 14;
const MOST_CHARACTERS: usize = 32_767;

/// Texts to add to a table. Sheets, rows and columns count from 0.
#[derive(Clone, Debug, Default)]
pub struct Addition {
    pub sheet: u32,
    pub header_row: u32,
    /// The headers of further columns, which must be empty so far. See [`Sheet::free_column`].
    pub headers: Vec<(u32, String)>,
    /// Each has texts with their columns, and goes below the last row that has anything in it.
    pub rows: Vec<Vec<(u32, String)>>,
}

impl Sheet {
    /// The first column to the right of all that stands in a row or below it.
    pub fn free_column(&self, from_row: u32) -> u32 {
        let rows = self.rows().filter(|row| row.index() >= from_row);
        rows.map(|row| row.width()).max().unwrap_or(0)
    }
}

pub(super) struct Plan {
    pub header_row: u32,
    pub new_rows: Range<u32>,
    /// The texts as they are to be read back. None is empty.
    pub cells: BTreeMap<Position, String>,
}

impl Plan {
    pub fn of(addition: &Addition, sheet: &Sheet) -> Result<Plan, String> {
        let header_row = addition.header_row;
        let last_row = sheet.rows().last().map(|row| row.index());
        let first_new = last_row.unwrap_or(0).max(header_row) as usize + 1;
        if first_new + addition.rows.len() > MOST_ROWS {
            return Err(sentences::SHEET_IS_FULL.into());
        }
        let new_rows = first_new as u32..(first_new + addition.rows.len()) as u32;

        let mut cells = BTreeMap::new();
        let below = new_rows.clone().zip(&addition.rows);
        for (row, texts) in below.chain([(header_row, &addition.headers)]) {
            for (column, text) in texts {
                if *column >= MOST_COLUMNS || sheet.cell(row, *column).is_some() {
                    return Err(sentences::SHEET_IS_FULL.into());
                }
                if text.encode_utf16().count() > MOST_CHARACTERS {
                    return Err(sentences::too_long(MOST_CHARACTERS));
                }
                let text = text.trim().replace("\r\n", "\n").replace('\r', "\n");
                if !text.is_empty() {
                    cells.insert((row, *column), text);
                }
            }
        }
        Ok(Plan {
            header_row,
            new_rows,
            cells,
        })
    }

    /// The texts of a row with their columns, from the left.
    pub fn row(&self, row: u32) -> impl Iterator<Item = (u32, &str)> {
        let cells = self.cells.range((row, 0)..=(row, u32::MAX));
        cells.map(|(&(_, column), text)| (column, text.as_str()))
    }
}
