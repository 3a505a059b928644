//! What users read when rows cannot be added to a table.

use std::fmt::Display;

use ids_spec::words::count;

pub const NO_SUCH_TABLE: &str = "the file does not have the table any more";
pub const SHEET_IS_FULL: &str = "the sheet has no room for the new cells";
pub const FORMAT_IS_ONLY_READ: &str =
    "rows cannot be added to an .xls or .ods file; save it as .xlsx or CSV, and use that";
pub const IS_PROTECTED: &str = "the sheet is protected; unprotect it, or add the rows yourself";

const SAVE_AS_UTF_8: &str = "save it as \"CSV UTF-8\", and try again";

pub fn too_long(limit: usize) -> String {
    format!("a cell can hold no more than {} characters", count(limit))
}

pub fn lacks_letter(code_page: &str, letter: char) -> String {
    let lack = format!("{code_page}, which has no \"{letter}\"");
    format!("the file seems to be saved as {lack}; {SAVE_AS_UTF_8}")
}

pub fn column_is_outside(heading: &str) -> String {
    format!("the table needs a column {heading}, and has no room for one; insert it yourself")
}

pub fn holds_formula(cell: &str) -> String {
    format!("cell {cell} holds a formula, which would be lost; add the rows yourself")
}

pub fn unusual_part(part: impl Display) -> String {
    format!(
        "the workbook's part {part} is missing or unusual; open the workbook in your spreadsheet \
        program, save it, and try again"
    )
}

pub fn would_be_misread(has_code_page: bool) -> String {
    let advice = if has_code_page {
        SAVE_AS_UTF_8
    } else {
        "add the rows yourself"
    };
    format!("the table would be misread with the new rows, so it is left as it was; {advice}")
}
