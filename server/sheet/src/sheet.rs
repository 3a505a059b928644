//! Keeps the filled cells of a sheet, and finds them by row and column.

use std::ops::{Range, RangeInclusive};

use crate::address::Address;
use crate::cell::{Cell, Kind};
use crate::error::ReadError;
use crate::limits::Allowance;

#[derive(Debug)]
pub struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    index: u32,
    /// The texts of all cells, one after the other.
    texts: String,
    /// By row and then by column.
    entries: Vec<Entry>,
}

/// The row and column of a cell.
pub(crate) type Position = (u32, u32);

#[derive(Clone, Debug)]
struct Entry {
    position: Position,
    /// Where its content stands, which is elsewhere if it is merged into another cell.
    origin: Position,
    kind: Kind,
    text: Range<u32>,
}

/// Cells that are shown as one.
pub(crate) struct Merge {
    pub rows: RangeInclusive<u32>,
    pub columns: RangeInclusive<u32>,
}

/// A row that has something in it.
#[derive(Clone, Copy, Debug)]
pub struct Row<'a> {
    sheet: &'a Sheet,
    entries: &'a [Entry],
}

impl Sheet {
    /// The rows that are not empty, from the top.
    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        let rows = (self.entries).chunk_by(|left, right| left.position.0 == right.position.0);
        rows.map(|entries| Row {
            sheet: self,
            entries,
        })
    }

    /// The cell at a row and a column, which count from 0. Merged cells count in all they cover.
    pub fn cell(&self, row: u32, column: u32) -> Option<Cell<'_>> {
        Some(self.cell_of(self.entry((row, column))?))
    }

    pub fn address(&self, row: u32, column: u32) -> Address {
        Address {
            sheet: self.index,
            row,
            column,
        }
    }

    fn entry(&self, position: Position) -> Option<&Entry> {
        let found = (self.entries).binary_search_by_key(&position, |entry| entry.position);
        found.ok().map(|index| &self.entries[index])
    }

    fn cell_of(&self, entry: &Entry) -> Cell<'_> {
        Cell {
            text: &self.texts[entry.text.start as usize..entry.text.end as usize],
            kind: entry.kind,
            address: self.address(entry.origin.0, entry.origin.1),
        }
    }
}

impl<'a> Row<'a> {
    /// Its number, from 0.
    pub fn index(&self) -> u32 {
        self.entries[0].position.0
    }

    /// How many columns it reaches over, with all that its merged cells cover.
    pub(crate) fn width(&self) -> u32 {
        self.entries[self.entries.len() - 1].position.1 + 1
    }

    /// The cell in a column. A merged cell counts in each of its rows, but only in its first
    /// column, as a heading across a table is no value of every column.
    pub fn cell(&self, column: u32) -> Option<Cell<'a>> {
        let found = (self.entries).binary_search_by_key(&column, |entry| entry.position.1);
        let entry = &self.entries[found.ok()?];
        (entry.origin.1 == column).then(|| self.sheet.cell_of(entry))
    }

    /// Its filled cells, from the left. Merged cells count as in `cell`.
    pub fn cells(&self) -> impl Iterator<Item = Cell<'a>> + use<'a> {
        let sheet = self.sheet;
        let entries = self.entries.iter();
        let own = entries.filter(|entry| entry.origin.1 == entry.position.1);
        own.map(|entry| sheet.cell_of(entry))
    }

    /// Whether a cell is merged with the one to its right.
    pub fn spans_columns(&self, cell: Cell) -> bool {
        let next = self
            .sheet
            .cell(self.index(), cell.address.column.saturating_add(1));
        next.is_some_and(|next| next.address == cell.address)
    }

    pub fn address(&self, column: u32) -> Address {
        self.sheet.address(self.index(), column)
    }
}

/// Gathers the cells of a sheet, in any order.
pub(crate) struct SheetBuilder<'a> {
    sheet: Sheet,
    allowance: &'a mut Allowance,
}

impl<'a> SheetBuilder<'a> {
    pub fn new(index: usize, name: &str, is_hidden: bool, allowance: &'a mut Allowance) -> Self {
        let sheet = Sheet {
            name: name.into(),
            is_hidden,
            index: index as u32,
            texts: String::new(),
            entries: Vec::new(),
        };
        SheetBuilder { sheet, allowance }
    }

    /// A cell of only spaces counts as empty.
    pub fn add(&mut self, position: Position, kind: Kind, text: &str) -> Result<(), ReadError> {
        let is_padding = |letter: char| letter.is_whitespace() || letter == '\u{FEFF}';
        let text = text.trim_matches(is_padding);
        if text.is_empty() {
            return Ok(());
        }
        self.allowance.spend(1, text.len())?;
        let start = self.sheet.texts.len() as u32;
        self.sheet.texts += text;
        self.sheet.entries.push(Entry {
            position,
            origin: position,
            kind,
            text: start..self.sheet.texts.len() as u32,
        });
        Ok(())
    }

    pub fn finish(mut self, merges: &[Merge]) -> Result<Sheet, ReadError> {
        self.sort();
        if !merges.is_empty() {
            let copies = self.copies_for(merges)?;
            // What is shown wins over a value that a merge hides.
            self.sheet.entries.splice(..0, copies);
            self.sort();
        }
        Ok(self.sheet)
    }

    fn sort(&mut self) {
        let entries = &mut self.sheet.entries;
        if !entries.is_sorted_by(|left, right| left.position < right.position) {
            entries.sort_by_key(|entry| entry.position);
            entries.dedup_by_key(|entry| entry.position);
        }
    }

    /// The content of each merge for every cell that it covers, in rows that are not empty.
    fn copies_for(&mut self, merges: &[Merge]) -> Result<Vec<Entry>, ReadError> {
        let rows: Vec<_> = self.sheet.rows().map(|row| row.index()).collect();
        let mut copies = Vec::new();
        for merge in merges {
            let Some(first) = (self.sheet).entry((*merge.rows.start(), *merge.columns.start()))
            else {
                continue;
            };
            let covered = &rows[rows.partition_point(|row| row < merge.rows.start())..];
            for &row in covered.iter().take_while(|row| merge.rows.contains(row)) {
                for column in merge.columns.clone() {
                    self.allowance.spend(1, first.text.len())?;
                    copies.push(Entry {
                        position: (row, column),
                        ..first.clone()
                    });
                }
            }
        }
        Ok(copies)
    }
}
