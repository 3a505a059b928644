//! Tells a file's format from its bytes, as endings often lie, and reads it.

mod archive;
mod content;
mod delimited;
mod number_format;
mod ods;
mod xls;
mod xlsx;

use std::path::Path;

use crate::error::ReadError;
use crate::sentences;
use crate::workbook::Workbook;
use archive::Archive;
pub(crate) use archive::is_ods;
pub(crate) use delimited::{END_OF_FILE, quoted_length, stated_delimiter};

/// The endings of the files that are taken for spreadsheets.
pub const ENDINGS: [&str; 6] = ["xlsx", "xlsm", "xls", "ods", "csv", "tsv"];

pub fn is_spreadsheet(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default();
    ENDINGS
        .iter()
        .any(|known| ending.eq_ignore_ascii_case(known))
}

impl Workbook {
    /// `name` is the file's name without its ending, which the sheet of a CSV file takes.
    pub fn read(bytes: &[u8], name: &str) -> Result<Workbook, ReadError> {
        let sheets = match bytes {
            [] => return Err(sentences::IS_EMPTY.into()),
            [b'P', b'K', 3, 4, ..] => match Archive::survey(bytes)? {
                Archive::Ods { content } => ods::read(bytes, &content)?,
                Archive::Xlsx(features) => xlsx::read(bytes, features)?,
            },
            [0xD0, 0xCF, 0x11, 0xE0, ..] => xls::read(bytes)?,
            _ => return delimited::read(bytes, name),
        };
        Ok(Workbook {
            sheets,
            ..Workbook::default()
        })
    }
}
