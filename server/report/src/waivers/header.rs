//! Finds the header of a table of waivers, and which column is which.

use ids_sheet::{Row, Workbook, fold};
use ids_spec::similar::suggestion;

use super::sentences;

/// How many rows may stand above the header.
const MOST_ROWS_ABOVE: usize = 50;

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
    /// In rows from our CSV report, this tells a failure from a warning.
    pub(super) status: Vec<u32>,
}

impl Header {
    pub const SPECIFICATION: &str = "Specification";
    pub const GLOBAL_ID: &str = "GlobalId";
    pub const JUSTIFICATION: &str = "Justification";
    pub const REQUIREMENT: &str = "Requirement";
    pub const UNTIL: &str = "Until";

    /// One for each visible sheet that holds a table of waivers. It is an error if none does.
    pub fn all_in(workbook: &Workbook) -> Result<Vec<Header>, String> {
        let mut headers = Vec::new();
        let mut fewest_missing = Vec::from(NEEDED.map(|names| names[0]));
        let sheets = workbook.sheets.iter().enumerate();
        for (index, sheet) in sheets.filter(|(_, sheet)| !sheet.is_hidden) {
            for row in sheet.rows().take(MOST_ROWS_ABOVE + 1) {
                let lacking = NEEDED.iter().filter(|names| columns(row, names).is_empty());
                let missing: Vec<_> = lacking.map(|names| names[0]).collect();
                if missing.is_empty() {
                    headers.push(Header::of(index, row)?);
                    break;
                }
                if missing.len() < fewest_missing.len() {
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
            status: columns(row, &["Status"]),
        };
        // These two narrow a waiver, so to overlook one would waive more than was meant.
        for (names, found) in [(REQUIREMENT, &header.requirement), (UNTIL, &header.until)] {
            let is_misspelt = |text: &&str| {
                suggestion(text, names).is_some() || fold(text).starts_with(&fold(names[0]))
            };
            let misspelt = row.cells().map(|cell| cell.text).find(is_misspelt);
            if let Some(text) = misspelt.filter(|_| found.is_empty()) {
                return Err(sentences::misspelt_column(text, names[0]));
            }
        }
        Ok(header)
    }

    /// Whether a row is the header once more, as when rows were copied together with it.
    pub(super) fn is_repeated_by(&self, row: Row) -> bool {
        let has = |column, names| {
            row.cell(column)
                .is_some_and(|cell| is_one_of(cell.text, names))
        };
        has(self.global_id, GLOBAL_ID) && has(self.specification, SPECIFICATION)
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
];
const NEEDED: [&[&str]; 3] = [SPECIFICATION, GLOBAL_ID, JUSTIFICATION];

fn columns(row: Row, names: &[&str]) -> Vec<u32> {
    let cells = row.cells().filter(|cell| is_one_of(cell.text, names));
    cells.map(|cell| cell.address.column).collect()
}

/// A heading may end in a remark, as in "Until (optional)".
fn is_one_of(heading: &str, names: &[&str]) -> bool {
    let folded = fold(heading.split('(').next().unwrap_or_default());
    names.iter().any(|name| fold(name) == folded)
}
