//! What is said about how a cell spells its value, and about the sheets beside a table.

use ids_spec::words::quoted;

pub const NO_VALUE: &str = "this cell has only separators; put it in quotes if it is meant as text";
pub const PATTERN_IN_LIST: &str = "a pattern cannot be an item of a list; write one pattern that \
    has the other values as its alternatives";

pub fn no_such_sheet(name: &str) -> String {
    format!(
        "the workbook has no sheet {} with cells below its first row",
        quoted(name)
    )
}

pub fn unused_sheet(name: &str, is_hidden: bool) -> String {
    let cause = match is_hidden {
        true => "is hidden",
        false => "has no header that is known",
    };
    format!("the sheet {} is not used, as it {cause}", quoted(name))
}
