//! Reads what stands in one cell: switches, crosses, lists and patterns.

use ids_schema::Base;
use ids_sheet::Cell;

use crate::cells::{Expected, truth};
use crate::draft::{Facet, Part, Text, Value};
use crate::layouts::written::{Field, gather, options};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

pub(super) fn facets(cells: &[(Field, Cell)], notes: &mut Notes) -> Vec<Facet> {
    let written = gather(cells.iter().copied(), notes);
    let facets = written.iter().filter_map(|it| it.read(&[], value, notes));
    facets.collect()
}

pub(super) fn is_on(switch: Option<Cell>) -> bool {
    switch.is_some_and(|cell| truth(cell.text) != Some(false))
}

pub(super) fn is_cross(cell: Cell) -> bool {
    cell.text.eq_ignore_ascii_case("x")
}

pub(super) fn is_placeholder(text: &str) -> bool {
    text.eq_ignore_ascii_case("REPLACEME")
}

/// `"pattern"`, or a list with commas, semicolons or line breaks.
fn value(cell: Cell, expected: Expected, notes: &mut Notes) -> Option<Value> {
    if is_placeholder(cell.text) {
        return notes.unreadable(cell.address, sentences::UNFILLED_PLACEHOLDER);
    }
    if let Some(pattern) = (cell.text.strip_prefix('"')).and_then(|rest| rest.strip_suffix('"')) {
        if pattern.contains('"') {
            notes.ambiguous(cell.address, sentences::ONE_PATTERN);
        }
        return Some(Value::of(Part::Pattern, Text::new(pattern, cell.address)));
    }
    let mut items = Vec::new();
    for piece in cell.text.split([';', '\n']).map(str::trim) {
        if expected.base == Some(Base::Double) && has_decimal_comma(piece) {
            notes.ambiguous(cell.address, sentences::decimal_or_list(piece));
            items.push(piece);
        } else {
            items.extend(piece.split(','));
        }
    }
    options(items.into_iter(), cell, expected, notes)
}

fn has_decimal_comma(text: &str) -> bool {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|it| it.is_ascii_digit());
    let parts = text.trim_start_matches('-').split_once(',');
    parts.is_some_and(|(whole, fraction)| is_digits(whole) && is_digits(fraction))
}
