//! Reads a table that follows no template, and has a row for each requirement.

mod above;
mod amounts;
mod columns;
mod requirements;
mod selection;
mod standard;
mod table;

use ids_schema::PropertySets;
use ids_sheet::{Workbook, fold};

use crate::cells::{Header, is_ifc_name};
use crate::draft::Draft;
use crate::notes::Notes;
use crate::syntax::Reader;
use columns::Column;

pub(super) fn read(
    workbook: &Workbook,
    sets: &PropertySets,
    notes: &mut Notes,
) -> Option<Vec<Draft>> {
    let is_enough = |header: &Header<Column>| {
        header.has(Column::Class) && Column::SUBJECTS.iter().any(|&column| header.has(column))
    };
    let sheets = Header::on_each_sheet(workbook, Column::named, is_enough)?;

    let mut reader = Reader::new(workbook, notes);
    let mut draft = Draft::default();
    let mut others = Vec::new();
    for (sheet, header) in sheets {
        let Some(mut header) = header else {
            others.push(sheet);
            continue;
        };
        settle_doubtful_columns(&mut header);
        header.placeholders = &["-", "–", "—", "n/a", "N/A"];
        (draft.specifications).extend(table::read(&header, sets, &mut reader));
    }
    reader.note_unused(others);
    Some(vec![draft])
}

fn settle_doubtful_columns(header: &mut Header<Column>) {
    // Beside the IFC class, tables often name the element in everyday words.
    header.prefer(Column::Class, |cell| is_ifc_name(cell.text));
    // Alone, "System" may be the heating, and "Code" the number of the row.
    let pairs = [
        (Column::System, "system", Column::Code),
        (Column::Code, "code", Column::System),
    ];
    for (column, bare, partner) in pairs {
        let is_bare = header
            .heading(column)
            .is_some_and(|it| fold(it.text) == bare);
        if is_bare && !header.has(partner) {
            header.forget(column);
        }
    }
}
