//! Reads the layout that the export writes, which has a row for each facet.

pub(crate) mod columns;
mod facets;
mod specifications;

use ids_schema::PropertySets;
use ids_sheet::{Sheet, Workbook, fold};

use crate::cells::Header;
use crate::draft::{Draft, Info};
use crate::notes::Notes;
use crate::sentences::own as sentences;
use crate::syntax::Reader;
use columns::{CHOICES_SHEET, Column, HELP_SHEET, INFO_SHEET, info_tag};
use specifications::Specifications;

pub(super) fn read(workbook: &Workbook, _: &PropertySets, notes: &mut Notes) -> Option<Vec<Draft>> {
    let needed = [Column::Specification, Column::Section, Column::Facet];
    let is_enough = |header: &Header<Column>| needed.iter().all(|&column| header.has(column));
    let sheets = Header::on_each_sheet(workbook, Column::named, is_enough)?;

    let mut reader = Reader::new(workbook, notes);
    let mut draft = Draft::default();
    let mut others = Vec::new();
    for (sheet, header) in sheets {
        match header {
            Some(header) => {
                let read = Specifications::read(&header, &mut draft.info, &mut reader);
                draft.specifications.extend(read);
            }
            _ if fold(&sheet.name) == fold(INFO_SHEET) => {
                read_info(sheet, &mut draft.info, &mut reader);
            }
            _ if [HELP_SHEET, CHOICES_SHEET].contains(&sheet.name.as_str()) => {}
            _ => others.push(sheet),
        }
    }
    reader.note_unused(others);
    Some(vec![draft])
}

/// Each row has a key such as "Title", and beside it a text.
fn read_info(sheet: &Sheet, info: &mut Info, reader: &mut Reader) {
    for row in sheet.rows() {
        let mut filled = row.cells();
        let (Some(key), Some(cell)) = (filled.next(), filled.next()) else {
            continue;
        };
        match info_tag(&fold(key.text)) {
            Some(tag) => {
                let text = reader.notes.sound(cell).and_then(|cell| reader.text(cell));
                info.set(tag, text);
            }
            None => reader
                .notes
                .unused(key.address, sentences::no_info(key.text)),
        }
    }
}
