//! Reads the binary workbooks of Excel 97 to 2003.

mod formats;

use std::io::Cursor;

use calamine::{Data, Reader, Xls, XlsError, XlsOptions, Xlsx, XlsxError};

use self::formats::Formats;
use super::{content, number_format};
use crate::error::ReadError;
use crate::limits::{Allowance, MAX_CELLS};
use crate::sentences;
use crate::sheet::Sheet;

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Sheet>, ReadError> {
    // An `.xlsx` with a password lies in the same kind of container.
    if let Err(XlsxError::Password) = Xlsx::new(Cursor::new(bytes)) {
        return Err(sentences::HAS_PASSWORD.into());
    }
    let mut options = XlsOptions::default();
    options.max_cells = MAX_CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(explain)?;

    let formats = Formats::of(bytes).unwrap_or_default();
    let mut allowance = Allowance::new();
    let mut sheets = Vec::new();
    for (index, listed) in workbook.sheets_metadata().to_vec().iter().enumerate() {
        let mut sheet = content::builder(index, listed, &mut allowance);
        let range = workbook.worksheet_range(&listed.name).map_err(explain)?;
        let formats = formats.in_sheet(index);
        for (position, value) in content::filled(&range) {
            let formatted = match (value, formats.get(&position)) {
                (&Data::Float(number), Some(format)) => number_format::apply(number, format),
                (&Data::Int(number), Some(format)) => number_format::apply(number as f64, format),
                _ => None,
            };
            let (kind, text) = formatted.unwrap_or_else(|| content::of_value(value));
            sheet.add(position, kind, &text)?;
        }
        let merges = workbook.merge_cells_by_sheet_name(&listed.name);
        sheets.push(sheet.finish(&content::merges(merges.map_err(explain)?))?);
    }
    Ok(sheets)
}

fn explain(error: XlsError) -> ReadError {
    match error {
        XlsError::Password => sentences::HAS_PASSWORD.into(),
        XlsError::CellLimitExceeded { .. } => sentences::too_many_cells(MAX_CELLS),
        _ => sentences::damaged(error),
    }
}
