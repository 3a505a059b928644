//! Finds the header of a table on a sheet, and gives the rows below it by column.

use ids_sheet::{Cell, Row, Sheet, Workbook};

use super::heading_rows;
use super::record::{Record, heading};
use crate::notes::Notes;
use crate::sentences::cells as sentences;

/// How many filled rows may stand above a header.
const MAX_TITLE_ROWS: usize = 50;

/// The header of a table whose known columns are of type `C`.
pub(crate) struct Header<'a, C> {
    sheet: &'a Sheet,
    /// Its first row and its last.
    rows: (Row<'a>, Row<'a>),
    /// Of two columns with one meaning, the first is used.
    columns: Vec<(C, Cell<'a>)>,
    /// The texts that stand for an empty cell.
    pub placeholders: &'static [&'static str],
}

impl<'a, C: Copy + PartialEq> Header<'a, C> {
    /// The first row whose known columns are enough. `column_named` gets each text folded.
    pub fn find(
        sheet: &'a Sheet,
        column_named: impl Fn(&str) -> Option<C>,
        is_enough: impl Fn(&Header<C>) -> bool,
    ) -> Option<Header<'a, C>> {
        let known = |cell| heading_rows::known(cell, &column_named);
        let mut headers = sheet.rows().take(MAX_TITLE_ROWS).map(|row| Header {
            sheet,
            rows: (row, row),
            columns: row.cells().filter_map(known).collect(),
            placeholders: &[],
        });
        let mut header = headers.find(is_enough)?;
        header.join_second_row(&column_named);
        Some(header)
    }

    /// Each sheet, with its header if it has one and is visible. `None` if no sheet has a header.
    pub fn on_each_sheet(
        workbook: &'a Workbook,
        column_named: impl Fn(&str) -> Option<C>,
        is_enough: impl Fn(&Header<C>) -> bool,
    ) -> Option<impl Iterator<Item = (&'a Sheet, Option<Header<'a, C>>)>> {
        let find = |sheet| Header::find(sheet, &column_named, &is_enough);
        let headers: Vec<_> = workbook.sheets.iter().map(find).collect();
        headers.iter().flatten().next()?;
        let sheets = workbook.sheets.iter().zip(headers);
        Some(sheets.map(|(sheet, header)| (sheet, header.filter(|_| !sheet.is_hidden))))
    }

    fn join_second_row(&mut self, column_named: impl Fn(&str) -> Option<C>) -> Option<()> {
        let rows = (self.rows.0, self.body().next()?);
        for (column, cell) in heading_rows::second_row(self.sheet, rows, column_named)? {
            (self.columns).retain(|(_, above)| above.address.column != cell.address.column);
            self.columns.extend(column.map(|column| (column, cell)));
        }
        (self.columns).sort_by_key(|(_, heading)| heading.address.column);
        self.rows = rows;
        Some(())
    }

    /// Takes a column for an unknown one.
    pub fn forget(&mut self, column: C) {
        self.columns.retain(|&(known, _)| known != column);
    }

    pub fn has(&self, column: C) -> bool {
        self.heading(column).is_some()
    }

    pub fn columns(&self) -> impl Iterator<Item = C> {
        self.columns.iter().map(|&(column, _)| column)
    }

    pub fn has_rows(&self) -> bool {
        self.body().next().is_some()
    }

    pub fn heading(&self, column: C) -> Option<Cell<'a>> {
        heading(&self.columns, column)
    }

    /// Of several columns with one meaning, uses the first that has a fitting cell.
    pub fn prefer(&mut self, column: C, fits: impl Fn(Cell) -> bool) {
        let body = self.body();
        let has_fitting = |heading: &Cell| {
            let mut cells = (body.clone()).filter_map(|row| row.cell(heading.address.column));
            cells.any(&fits)
        };
        let mut candidates = self.columns.iter().filter(|(known, _)| *known == column);
        if let Some(&(_, best)) = candidates.find(|(_, heading)| has_fitting(heading)) {
            (self.columns).retain(|&(known, heading)| known != column || heading == best);
        }
    }

    /// The rows that fill a known column. It notes the columns and the rows that are not used, and
    /// leaves out a row with an unreadable cell.
    pub fn records(&self, notes: &mut Notes) -> Vec<Record<'_, C>> {
        let used = self.used_columns();
        let mut records = Vec::new();
        let mut unused = Vec::new();
        for row in self.body() {
            let (mut is_filled, mut is_sound) = (false, true);
            for cell in row.cells() {
                if used.contains(&cell.address.column) {
                    is_filled = true;
                    is_sound &= notes.sound(cell).is_some();
                } else if unused.last() != Some(&cell.address.column) {
                    unused.push(cell.address.column);
                }
            }
            if !is_filled {
                let first = row
                    .cells()
                    .next()
                    .map_or(row.address(0), |cell| cell.address);
                notes.unused(first, sentences::ROW_IN_UNUSED_COLUMNS);
            } else if is_sound && !self.is_header(row, notes) {
                records.push(Record {
                    columns: &self.columns,
                    placeholders: self.placeholders,
                    row,
                });
            }
        }
        unused.sort_unstable();
        unused.dedup();
        for column in unused {
            self.note_unused(column, notes);
        }
        records
    }

    fn body(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a, C> {
        let header = self.rows.1.index();
        (self.sheet.rows()).skip_while(move |row| row.index() <= header)
    }

    fn used_columns(&self) -> Vec<u32> {
        let firsts = self
            .columns
            .iter()
            .filter_map(|&(known, _)| self.heading(known));
        firsts.map(|heading| heading.address.column).collect()
    }

    /// Long tables often repeat their header. One that differs starts a table that we cannot read.
    fn is_header(&self, row: Row, notes: &mut Notes) -> bool {
        let repeats = |(_, heading): &&(C, Cell)| {
            let cell = row.cell(heading.address.column);
            cell.is_some_and(|cell| cell.text.eq_ignore_ascii_case(heading.text))
        };
        let repeated = self.columns.iter().filter(repeats).count();
        let is_header =
            repeated == self.columns.len() || repeated > (self.columns.len() / 2).max(1);
        if let Some((_, other)) = self.columns.iter().find(|it| is_header && !repeats(it)) {
            notes.unreadable::<()>(row.address(other.address.column), sentences::OTHER_HEADER);
        }
        is_header
    }

    fn note_unused(&self, column: u32, notes: &mut Notes) {
        let heading = self.rows.1.cell(column).or(self.rows.0.cell(column));
        let address = heading.map_or(self.rows.0.address(column), |heading| heading.address);
        let twin = (self.columns.iter())
            .find(|(_, known)| Some(*known) == heading)
            .and_then(|&(known, _)| self.heading(known));
        match (twin, heading) {
            (Some(used), _) => notes.ambiguous(address, sentences::same_column(used)),
            // A decimal comma in a CSV file with commas pushes a row's cells into such a column.
            (None, None) if self.rows.0.cells().all(|it| it.address.column < column) => {
                notes.ambiguous(address, sentences::beyond_header(address));
            }
            (None, Some(heading)) if heading_rows::sounds_binding(heading.text) => {
                notes.ambiguous(address, sentences::unknown_column(heading));
            }
            _ => notes.unused(address, sentences::unused_column(address, heading)),
        }
    }
}
