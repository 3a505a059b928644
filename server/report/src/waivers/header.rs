//! Finds the header of a table of waivers, and which column is which.

use ids_sheet::{Row, Workbook, fold};
use ids_spec::similar::suggestion;

use super::sentences;

/// How many characters a GlobalId has.
const GLOBAL_ID_LENGTH: usize = 22;

/// Where a table's header and columns are. Everything counts from 0.
#[derive(Clone, Debug)]
pub struct Header {
    pub sheet: usize,
    pub row: u32,
    pub specification: u32,
    pub global_id: u32,
    /// Someone who copies rows from a report may add a column that it has already, so each of these
    /// may stand more than once. There is at least one for the justification.
    pub justification: Vec<u32>,
    pub requirement: Vec<u32>,
    pub until: Vec<u32>,
    pub ids: Vec<u32>,
    /// In rows from our reports, this tells a failure from a warning.
    pub(super) status: Vec<u32>,
    /// All the columns that have a heading.
    pub(super) headed: Vec<u32>,
}

impl Header {
    pub const SPECIFICATION: &str = "Specification";
    pub const GLOBAL_ID: &str = "GlobalId";
    pub const JUSTIFICATION: &str = "Justification";
    pub const REQUIREMENT: &str = "Requirement";
    pub const UNTIL: &str = "Until";
    pub const IDS: &str = "IDS";

    /// Those of all visible sheets, in order. Rows are often pasted with a header of their own, so
    /// a sheet can have several, each for the rows below it. It is an error if there is none.
    pub fn all_in(workbook: &Workbook) -> Result<Vec<Header>, String> {
        let mut headers = Vec::new();
        let mut fewest_missing = Vec::from(NEEDED.map(|names| names[0]));
        let sheets = workbook.sheets.iter().enumerate();
        for (index, sheet) in sheets.filter(|(_, sheet)| !sheet.is_hidden) {
            for row in sheet.rows().filter(|&row| !names_an_element(row)) {
                let lacking = NEEDED.iter().filter(|names| columns(row, names).is_empty());
                let missing: Vec<_> = lacking.map(|names| names[0]).collect();
                if missing.is_empty() {
                    headers.push(Header::of(index, row)?);
                } else if missing.len() < fewest_missing.len() {
                    fewest_missing = missing;
                }
            }
        }
        if headers.is_empty() {
            return Err(sentences::missing_columns(&fewest_missing));
        }
        Ok(headers)
    }

    fn of(sheet: usize, row: Row) -> Result<Header, String> {
        let header = Header {
            sheet,
            row: row.index(),
            specification: columns(row, SPECIFICATION)[0],
            global_id: columns(row, GLOBAL_ID)[0],
            justification: columns(row, JUSTIFICATION),
            requirement: columns(row, REQUIREMENT),
            until: columns(row, UNTIL),
            ids: columns(row, &[Header::IDS]),
            status: columns(row, &["Status", "Level"]),
            headed: row.cells().map(|cell| cell.address.column).collect(),
        };
        // These two narrow a waiver, so to overlook one would waive more than was meant.
        let narrowing = [
            (REQUIREMENT, &["requirement"][..], &header.requirement),
            (UNTIL, SIGNS_OF_UNTIL, &header.until),
        ];
        for (names, signs, _) in narrowing.iter().filter(|(.., found)| found.is_empty()) {
            let is_alike = |text: &&str| {
                let has_sign = signs.iter().any(|sign| fold(text).contains(sign));
                has_sign || suggestion(text, &names[..1]).is_some()
            };
            if let Some(text) = row.cells().map(|cell| cell.text).find(is_alike) {
                return Err(sentences::misspelt_column(text, names[0]));
            }
        }
        Ok(header)
    }
}

// The headings of each column. The first is the one that we write.
const SPECIFICATION: &[&str] = &[
    Header::SPECIFICATION,
    "Specifications",
    "Specification name",
];
const GLOBAL_ID: &[&str] = &[Header::GLOBAL_ID, "GUID", "IfcGUID", "IFC GlobalId"];
const JUSTIFICATION: &[&str] = &[Header::JUSTIFICATION, "Justifications"];
const REQUIREMENT: &[&str] = &[Header::REQUIREMENT, "Requirements"];
const UNTIL: &[&str] = &[
    Header::UNTIL,
    "Valid until",
    "Waived until",
    "Expires",
    "Expiry",
    "Expiry date",
    "Expiration date",
    "Valid to",
    "Gültig bis",
    "Geldig tot",
];
/// A heading that holds one of these, when folded, may be meant for the last day.
const SIGNS_OF_UNTIL: &[&str] = &[
    "until", "validt", "expir", "deadline", "duedate", "enddate", "frist",
];
const NEEDED: [&[&str]; 3] = [SPECIFICATION, GLOBAL_ID, JUSTIFICATION];

/// A quick way to pass over the thousands of rows that are no header.
fn names_an_element(row: Row) -> bool {
    let is_global_id = |text: &str| {
        text.len() == GLOBAL_ID_LENGTH
            && text.starts_with(['0', '1', '2', '3'])
            && !text.contains(' ')
    };
    row.cells().any(|cell| is_global_id(cell.text))
}

fn columns(row: Row, names: &[&str]) -> Vec<u32> {
    let cells = row.cells().filter(|cell| is_one_of(cell.text, names));
    cells.map(|cell| cell.address.column).collect()
}

/// A heading may end in a remark, as in "Until (optional)".
fn is_one_of(heading: &str, names: &[&str]) -> bool {
    let folded = fold(heading.split('(').next().unwrap_or_default());
    names.iter().any(|name| fold(name) == folded)
}
