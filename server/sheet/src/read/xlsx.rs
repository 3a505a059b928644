//! Reads `.xlsx` and `.xlsm` cell by cell, so that the empty space between them costs nothing.

use std::io::Cursor;

use calamine::{Data, DataRef, Reader, SheetType, Xlsx};

use super::archive::Features;
use super::{content, number_format};
use crate::cell::Kind;
use crate::error::ReadError;
use crate::limits::Allowance;
use crate::sentences::damaged;
use crate::sheet::{Sheet, SheetBuilder};

type Book<'a> = Xlsx<Cursor<&'a [u8]>>;

pub(super) fn read(bytes: &[u8], features: Features) -> Result<Vec<Sheet>, ReadError> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut listed = workbook.sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet);

    let mut allowance = Allowance::new();
    let mut sheets = Vec::new();
    for (index, listed) in listed.iter().enumerate() {
        let mut sheet = content::builder(index, listed, &mut allowance);
        // Of two contents for one cell, the first counts.
        if features.formulas {
            read_uncalculated(&mut workbook, &listed.name, features, &mut sheet)?;
        }
        read_values(&mut workbook, &listed.name, &mut sheet)?;
        let mut merges = Vec::new();
        if features.merges {
            merges = (workbook.merge_cells_by_sheet_name(&listed.name)).map_err(damaged)?;
        }
        sheets.push(sheet.finish(&content::merges(merges))?);
    }
    Ok(sheets)
}

fn read_values(workbook: &mut Book, name: &str, sheet: &mut SheetBuilder) -> Result<(), ReadError> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        let position = cell.get_position();
        let formatted = match *cell.get_value() {
            DataRef::SharedString(text) => Some((Kind::Text, text.into())),
            DataRef::Float(number) => (cells.styles().get(style))
                .and_then(|style| style.number_format.as_ref())
                .and_then(|format| number_format::apply(number, &format.format_code)),
            _ => None,
        };
        if let Some((kind, text)) = formatted {
            sheet.add(position, kind, &text)?;
        } else {
            let value = Data::from(cell.get_value().clone());
            let (kind, text) = content::of_value(&value);
            sheet.add(position, kind, &text)?;
        }
    }
    Ok(())
}

/// Programs that cannot calculate save a formula with no result, or with 0 in its place.
fn read_uncalculated(
    workbook: &mut Book,
    name: &str,
    features: Features,
    sheet: &mut SheetBuilder,
) -> Result<(), ReadError> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
        let is_stand_in = features.is_stale && cell.value == DataRef::Float(0.0);
        let has_no_result = is_stand_in || cell.value == DataRef::Empty;
        if let Some(formula) = cell.formula.filter(|_| has_no_result) {
            sheet.add(cell.pos, Kind::Uncalculated, &format!("={formula}"))?;
        }
    }
    Ok(())
}
