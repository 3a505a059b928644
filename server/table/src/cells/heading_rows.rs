//! Tells the rows that head a table from those that fill it.

use ids_sheet::{Cell, Row, Sheet, fold};

/// What a heading names, with the heading. A unit or a remark in brackets need not be part of the
/// name, as in `Value (mm)`.
pub(super) fn known<'a, C>(
    cell: Cell<'a>,
    column_named: impl Fn(&str) -> Option<C>,
) -> Option<(C, Cell<'a>)> {
    let bare = || column_named(&fold(cell.text.split_once(['(', '['])?.0));
    Some((column_named(&fold(cell.text)).or_else(bare)?, cell))
}

/// The headings of the row below a header, each with what it names, if that row is part of the
/// header. `Set` under `Property` names the property set.
pub(super) fn second_row<'a, C>(
    sheet: &'a Sheet,
    (first, second): (Row<'a>, Row<'a>),
    column_named: impl Fn(&str) -> Option<C>,
) -> Option<Vec<(Option<C>, Cell<'a>)>> {
    let is_own = |cell: &Cell| cell.address.row == second.index();
    let named = |cell: Cell<'a>| {
        let above = sheet.cell(first.index(), cell.address.column);
        let joined = above.and_then(|above| column_named(&(fold(above.text) + &fold(cell.text))));
        (joined.or_else(|| Some(known(cell, &column_named)?.0)), cell)
    };
    let headings: Vec<_> = second.cells().filter(is_own).map(named).collect();
    let is_merged_with_first = second.cells().any(|cell| !is_own(&cell));
    let leaves_start_empty =
        second.cells().next()?.address.column > first.cells().next()?.address.column;
    let are_all_known = headings.len() > 1 && headings.iter().all(|(column, _)| column.is_some());
    (is_merged_with_first || (leaves_start_empty && are_all_known)).then_some(headings)
}

/// Whether an unknown heading sounds as if its column changed what is required.
pub(super) fn sounds_binding(heading: &str) -> bool {
    let starts = "valu cardinal requir optional mandat prohib minim maxim \
        unit limit range allow wert pflicht";
    let lower = heading.to_lowercase();
    let is_binding = |word: &str| {
        ["min", "max"].contains(&word) || starts.split(' ').any(|start| word.starts_with(start))
    };
    // The columns of IDS4ALL.
    let has_prefix = lower.starts_with("a.") || lower.starts_with("r.");
    has_prefix
        || lower
            .split(|letter: char| !letter.is_alphabetic())
            .any(is_binding)
}
