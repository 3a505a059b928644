//! Reads the matrix of Excel2IDS: specifications in columns, requirements in rows.

mod columns;
mod matrix;
mod purposes;
mod rows;
mod syntax;

use ids_schema::PropertySets;
use ids_sheet::Workbook;

use self::matrix::{Matrix, PURPOSE_ROW, SWITCH_ROW};
use self::rows::Assigned;
use super::allowance::Allowance;
use crate::draft::Draft;
use crate::notes::Notes;

pub(super) fn read(workbook: &Workbook, _: &PropertySets, notes: &mut Notes) -> Option<Vec<Draft>> {
    let mut sheets = (workbook.sheet("Requirements").into_iter()).chain(&workbook.sheets);
    let matrix = sheets.find_map(Matrix::find)?;
    let columns = matrix.columns();

    let mut allowance = Allowance::default();
    let mut assigned = Assigned::default();
    for &column in &columns {
        if syntax::is_on(matrix.cell(SWITCH_ROW, column, notes)) {
            let purposes = purposes::listed_in(matrix.cell(PURPOSE_ROW, column, notes));
            let head: Vec<_> = (0..PURPOSE_ROW)
                .filter_map(|row| matrix.cell(row, column, notes))
                .collect();
            allowance.spend(
                purposes.len(),
                head,
                matrix.address(PURPOSE_ROW, column),
                notes,
            );
            assigned.insert(column, (purposes, Vec::new()));
        }
    }
    for row in matrix.rows() {
        rows::assign(row, &mut assigned, &mut allowance, notes);
    }
    matrix.note_milestones(notes);

    let mut specifications = Vec::new();
    for column in columns {
        let (purposes, requirements) = assigned.remove(&column).unzip();
        specifications.extend(columns::read(matrix, column, requirements, notes).zip(purposes));
    }
    if allowance.is_spent() {
        return Some(Vec::new());
    }
    Some(purposes::into_drafts(specifications, &matrix.info(notes)))
}
