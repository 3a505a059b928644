//! Keeps a spreadsheet from running a cell of a CSV file as a formula.

use std::borrow::Cow;

/// A text that starts like a formula gets an apostrophe before it.
pub fn guarded(cell: &str) -> Cow<'_, str> {
    match starts_like_formula(cell) {
        true => format!("'{cell}").into(),
        false => cell.into(),
    }
}

/// The text that a guarded cell stands for.
pub fn unguarded(cell: &str) -> &str {
    let rest = cell.strip_prefix('\'');
    rest.filter(|rest| starts_like_formula(rest))
        .unwrap_or(cell)
}

fn starts_like_formula(cell: &str) -> bool {
    const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
    cell.starts_with(['\t', '\r', '\n']) || cell.trim_start().starts_with(FORMULA_SIGNS)
}
