//! What is said about cells, columns and sheets, in any layout.

use ids_sheet::{Address, Cell};
use ids_spec::words::quoted;

pub const NO_HEADER: &str = "no table of requirements was found; it needs a header row with a \
    column \"Class\", and one such as \"Property\", \"Attribute\", \"Material\" or \
    \"Classification\"";
pub const NO_SPECIFICATION: &str = "the table has no row that states a requirement";
pub const UNCALCULATED: &str = "this formula was saved without its result; open the workbook in \
    your spreadsheet program, and save it again";
pub const OTHER_HEADER: &str = "this header differs from the one above; give both tables the same \
    columns, or a sheet each";
pub const ROW_IN_UNUSED_COLUMNS: &str =
    "this row is not used, as it has text only in columns that are not used";

pub fn shows_error(error: &str) -> String {
    format!(
        "this cell shows the error {}; mend its formula",
        quoted(error)
    )
}

pub fn not_in_xml(character: char) -> String {
    let code = u32::from(character);
    format!("this cell holds the control character U+{code:04X}, which an IDS cannot; retype it")
}

pub fn no_cardinality(text: &str) -> String {
    let text = quoted(text);
    format!("{text} does not say whether this is required; write required, optional or prohibited")
}

pub fn unused_column(address: Address, heading: Option<Cell>) -> String {
    match heading {
        Some(heading) => format!("the column {} is not used", quoted(heading.text)),
        None => format!(
            "column {} has no header, and is not used",
            address.column_letters()
        ),
    }
}

pub fn same_column(used: Cell) -> String {
    let (name, letters) = (quoted(used.text), used.address.column_letters());
    format!("this column is not used, as it means the same as {name} in column {letters}")
}

pub fn differs(first: Address) -> String {
    let first = first.in_sheet();
    format!("this differs from {first}, which belongs to the same specification; clear one of them")
}

pub fn unknown_column(heading: Cell) -> String {
    let name = quoted(heading.text);
    format!("the column {name} is not used; if it should count, give it a header that is known")
}

pub fn beyond_header(address: Address) -> String {
    let letters = address.column_letters();
    format!("column {letters} is not used, as it has no header; a row may have a cell too many")
}
