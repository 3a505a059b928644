//! Knows the fixed places of the template, and recognises it by them.

use std::ops::Range;

use ids_sheet::{Address, Cell, Kind, Row, Sheet};

use super::syntax::is_cross;
use crate::cells::{is_ifc_name, truth};
use crate::draft::Info;
use crate::layouts::entries::info;
use crate::notes::Notes;
use crate::sentences::templates as sentences;

// Rows and columns count from 0, and rows from the top of the matrix.
pub(super) const NAME_ROW: u32 = 0;
pub(super) const DESCRIPTION_ROW: u32 = 1;
pub(super) const INSTRUCTIONS_ROW: u32 = 2;
pub(super) const IDENTIFIER_ROW: u32 = 3;
pub(super) const CARDINALITY_ROW: u32 = 4;
pub(super) const CLASS_ROW: u32 = 5;
pub(super) const PURPOSE_ROW: u32 = 16;
pub(super) const SWITCH_ROW: u32 = 17;
/// How many rows may have been put above the matrix.
const TOPS: Range<u32> = 0..20;

pub(super) const INFO_COLUMN: u32 = 9;
const INFO_ROWS: [(&str, u32); 6] = [
    ("title", 1),
    ("author", 2),
    ("date", 3),
    ("version", 4),
    ("copyright", 5),
    ("description", 7),
];
pub(super) const IFC_VERSION_ROW: u32 = 6;

const MILESTONE_COLUMN: u32 = 15;
pub(super) const SWITCH_COLUMN: u32 = 16;

#[derive(Clone, Copy)]
pub(super) struct Matrix<'a> {
    sheet: &'a Sheet,
    top: u32,
}

impl<'a> Matrix<'a> {
    pub fn find(sheet: &'a Sheet) -> Option<Matrix<'a>> {
        let mut rows = (sheet.rows()).take_while(|row| row.index() < TOPS.end + SWITCH_ROW);
        rows.find_map(|row| {
            let top = row.index().checked_sub(SWITCH_ROW)?;
            let matrix = Matrix { sheet, top };
            crossings(row)
                .any(|cell| matrix.is_switch(cell))
                .then_some(matrix)
        })
    }

    /// The labels are free, so a switch is known by the class above it, or by the corner that the
    /// two lines of switches make.
    fn is_switch(&self, cell: Cell) -> bool {
        let at = |row, column| self.sheet.cell(self.top + row, column);
        let is_boolean = |row| at(row, SWITCH_COLUMN).is_some_and(|it| it.kind == Kind::Boolean);
        let is_corner = self.top == 0 && !is_boolean(SWITCH_ROW) && is_boolean(SWITCH_ROW + 1);
        let class = at(CLASS_ROW, cell.address.column);
        let is_below_class = class.is_some_and(|it| is_ifc_name(it.text.trim_start_matches('"')));
        // Further down, an X is more likely a crossing.
        let is_yes_or_no = truth(cell.text).is_some() && (self.top == 0 || !is_cross(cell));
        (is_below_class && is_yes_or_no) || (is_corner && cell.kind == Kind::Boolean)
    }

    pub fn address(&self, row: u32, column: u32) -> Address {
        self.sheet.address(self.top + row, column)
    }

    pub fn is_filled(&self, row: u32, column: u32) -> bool {
        self.sheet.cell(self.top + row, column).is_some()
    }

    pub fn cell(&self, row: u32, column: u32, notes: &mut Notes) -> Option<Cell<'a>> {
        notes.sound(self.sheet.cell(self.top + row, column)?)
    }

    /// The columns of specifications that have anything in them.
    pub fn columns(&self) -> Vec<u32> {
        let rows = self.sheet.rows().filter(|row| row.index() >= self.top);
        let mut columns: Vec<_> = (rows.flat_map(crossings).map(|it| it.address.column)).collect();
        columns.sort_unstable();
        columns.dedup();
        columns
    }

    /// The rows of requirements.
    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> {
        (self.sheet.rows()).filter(|row| row.index() > self.top + SWITCH_ROW)
    }

    pub fn info(&self, notes: &mut Notes) -> Info {
        info(INFO_ROWS.map(|(tag, row)| (tag, self.cell(row, INFO_COLUMN, notes))))
    }

    pub fn note_milestones(&self, notes: &mut Notes) {
        if let Some(first) = self.rows().find_map(|row| row.cell(MILESTONE_COLUMN)) {
            notes.unused(first.address, sentences::MILESTONES);
        }
    }
}

/// The cells of a row in the columns of specifications.
pub(super) fn crossings(row: Row<'_>) -> impl Iterator<Item = Cell<'_>> {
    (row.cells()).filter(|cell| cell.address.column > SWITCH_COLUMN)
}
