//! Reads the workbooks of LibreOffice.

mod survey;

use std::io::Cursor;

use calamine::{Data, Ods, OdsError, Reader};

use super::content::{self, Content};
use super::number_format;
use crate::error::ReadError;
use crate::limits::Allowance;
use crate::sentences;
use crate::sheet::Sheet;

/// `content` is the archive's `content.xml`.
pub(super) fn read(bytes: &[u8], content: &[u8]) -> Result<Vec<Sheet>, ReadError> {
    if !content.trim_ascii().ends_with(b">") {
        return Err(sentences::HAS_PASSWORD.into());
    }
    let surveys = survey::sheets(content)?;
    let mut workbook = Ods::new(Cursor::new(bytes)).map_err(explain)?;
    let listed = workbook.sheets_metadata().to_vec();

    let mut allowance = Allowance::new();
    let mut sheets = Vec::new();
    for (index, (listed, survey)) in listed.iter().zip(surveys).enumerate() {
        let mut sheet = content::builder(index, listed, &mut allowance);
        let range = workbook.worksheet_range(&listed.name).map_err(explain)?;
        for (position, value) in content::filled(&range) {
            let formatted =
                (survey.shown_numbers.get(&position)).and_then(|shown| formatted(value, shown));
            let (kind, text) = formatted.unwrap_or_else(|| content::of_value(value));
            sheet.add(position, kind, &text)?;
        }
        sheets.push(sheet.finish(&survey.merges)?);
    }
    Ok(sheets)
}

fn formatted(value: &Data, shown: &str) -> Option<Content<'static>> {
    let &Data::Float(number) = value else {
        return None;
    };
    number_format::as_shown(number, shown)
}

fn explain(error: OdsError) -> ReadError {
    match error {
        OdsError::Password => sentences::HAS_PASSWORD.into(),
        OdsError::InvalidMime(_) => sentences::NOT_A_SPREADSHEET.into(),
        _ => sentences::damaged(error),
    }
}
