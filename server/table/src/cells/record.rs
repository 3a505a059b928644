//! Gives the cells of one row of a table by their columns.

use ids_sheet::{Address, Cell, Row};

use crate::draft::Sourced;
use crate::notes::Notes;
use crate::sentences::cells as sentences;

/// A row of a table.
#[derive(Clone, Copy)]
pub(crate) struct Record<'a, C> {
    pub(super) columns: &'a [(C, Cell<'a>)],
    pub(super) placeholders: &'static [&'static str],
    pub row: Row<'a>,
}

impl<'a, C: Copy + PartialEq> Record<'a, C> {
    /// `None` if the cell is empty, or the table has no such column.
    pub fn get(&self, column: C) -> Option<Cell<'a>> {
        let cell = self
            .row
            .cell(heading(self.columns, column)?.address.column)?;
        (!self.placeholders.contains(&cell.text)).then_some(cell)
    }

    /// Where a column's cell is, filled or not. Without such a column, the row's first known cell.
    pub fn address(&self, column: C) -> Address {
        match heading(self.columns, column) {
            Some(heading) => self.row.address(heading.address.column),
            None => self
                .cells()
                .next()
                .map_or(self.row.address(0), |(_, cell)| cell.address),
        }
    }

    /// Its filled cells in the known columns.
    pub fn cells(&self) -> impl Iterator<Item = (C, Cell<'a>)> {
        let columns = self.columns;
        self.row.cells().filter_map(move |cell| {
            let place = |(_, heading): &(C, Cell)| heading.address.column;
            let index = columns
                .binary_search_by_key(&cell.address.column, place)
                .ok()?;
            let (column, _) = columns[index];
            heading(&columns[..index], column)
                .is_none()
                .then_some((column, cell))
        })
    }
}

pub(super) fn heading<'a, C: PartialEq>(columns: &[(C, Cell<'a>)], column: C) -> Option<Cell<'a>> {
    let found = columns.iter().find(|(known, _)| *known == column);
    found.map(|&(_, heading)| heading)
}

/// Takes what a row says of its whole specification. `None` if another row has said otherwise.
pub(crate) fn settle<T: PartialEq>(
    known: &mut Option<Sourced<T>>,
    said: Sourced<T>,
    notes: &mut Notes,
) -> Option<()> {
    match known {
        Some(known) if *known != said => {
            notes.unreadable(said.cell, sentences::differs(known.cell))
        }
        _ => Some(_ = known.get_or_insert(said)),
    }
}
