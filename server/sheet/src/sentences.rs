//! What users read when a spreadsheet cannot be opened.

use std::fmt::Display;
use std::path::Path;

use crate::error::ReadError;

pub const HAS_PASSWORD: &str = "the workbook has a password; save a copy without one, and use that";
pub const IS_EMPTY: &str = "the file is empty";
pub const NOT_A_SPREADSHEET: &str = "the file is neither a workbook nor a CSV file; open it in \
    your spreadsheet program, and save it as .xlsx";
pub const UNKNOWN_ENCODING: &str = "the file's characters are in no encoding that can be told; \
    save it as \"CSV UTF-8\" or as .xlsx";

pub fn damaged(cause: impl Display) -> ReadError {
    ReadError::Faulty(format!(
        "the workbook is damaged ({cause}); open it in your spreadsheet program, and save it"
    ))
}

pub fn too_many_cells(limit: usize) -> ReadError {
    let millions = limit / 1_000_000;
    ReadError::TooLarge(format!(
        "the workbook has more than {millions} million cells, which is the limit"
    ))
}

pub fn too_large(limit: usize) -> ReadError {
    let mebibytes = limit >> 20;
    ReadError::TooLarge(format!(
        "the workbook holds more than {mebibytes} MiB when unzipped, which is the limit"
    ))
}

pub fn unclosed_quote(line: usize) -> String {
    format!("a cell in line {line} starts with a quotation mark, but does not end with one")
}

pub fn read_as(code_page: &str, samples: &[&str]) -> String {
    let samples = samples.join("\", \"");
    format!(
        "the file is not UTF-8, and was read as {code_page}; if \"{samples}\" looks wrong, save \
        it as \"CSV UTF-8\""
    )
}

pub(crate) fn cannot_write(cause: impl Display) -> String {
    format!("the workbook cannot be written: {cause}")
}

pub(crate) fn no_room(temporary_folder: &Path) -> String {
    let folder = temporary_folder.display();
    cannot_write(format!("the temporary folder {folder} may be full"))
}
