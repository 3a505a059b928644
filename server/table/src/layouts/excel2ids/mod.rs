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

    let mut assigned = Assigned::default();
    for &column in &columns {
        if syntax::is_on(matrix.cell(SWITCH_ROW, column, notes)) {
            assigned.insert(column, Vec::new());
        }
    }
    let mut allowance = Allowance::default();
    for row in matrix.rows() {
        rows::assign(row, &mut assigned, &mut allowance, notes);
    }
    matrix.note_milestones(notes);

    let mut specifications = Vec::new();
    for column in columns {
        let specification = columns::read(matrix, column, assigned.remove(&column), notes);
        let with_purposes = |it| (it, matrix.cell(PURPOSE_ROW, column, notes));
        specifications.extend(specification.map(with_purposes));
    }
    let info = matrix.info(notes);
    Some(purposes::into_drafts(
        specifications,
        &info,
        &mut allowance,
        notes,
    ))
}
