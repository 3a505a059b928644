//! What is said about numbers, units, and values that a spreadsheet may have changed.

use ids_spec::words::{quoted, short};

/// `decimal` is the number with a point in the place of the comma.
pub fn comma(decimal: &str) -> String {
    let (typed, grouped) = (decimal.replace('.', ","), decimal.replace('.', ""));
    format!("{typed} may mean {grouped} or {decimal}; write one of these")
}

pub fn point(decimal: &str) -> String {
    let grouped = decimal.replace('.', "");
    format!("{decimal} is read with a decimal point; if you mean {grouped}, write it so")
}

pub fn unit_misfits(unit: &str, si_unit: &str) -> String {
    format!(
        "a number in {} cannot be converted to {si_unit}, the unit of this data type",
        quoted(unit)
    )
}

pub fn not_converted(unit: &str, data_type: Option<&str>) -> String {
    let cause = match data_type {
        Some(data_type) => format!("{data_type} has no unit"),
        None => "it has no data type".into(),
    };
    format!(
        "this number is not converted from {}, as {cause}",
        quoted(unit)
    )
}

pub fn stored_as_number(text: &str) -> String {
    format!(
        "this cell is stored as the number {text}, which has lost any zeros at its end; if you \
        typed {text}0, format the cell as Text and type it again"
    )
}

pub fn stored_as_date(text: &str) -> String {
    format!(
        "this cell is stored as the date or time {}; if you typed something else, format the cell \
        as Text and type it again",
        short(text)
    )
}

pub fn number_or_text(text: &str) -> String {
    format!(
        "{} is taken as a text; if it is a number, give it a data type",
        quoted(text)
    )
}
