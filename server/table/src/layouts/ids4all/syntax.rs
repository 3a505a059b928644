//! Reads what stands in one cell: lists, restrictions, several facets and IFC versions.

use ids_schema::Version;
use ids_sheet::Cell;
use ids_spec::Limit;
use rustc_hash::FxHashSet;

use super::word::Word;
use crate::cells::{self, Expected};
use crate::draft::{Part, Sourced, Text, Value};
use crate::layouts::written::{Slot, Written, options};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

/// A bit for each of `Version::ALL`.
pub(super) type Versions = u8;

const AND: &str = "\\&";

/// How each restriction starts. A longer sign comes before its own start.
const SIGNS: [(&str, Part); 8] = [
    ("pattern=", Part::Pattern),
    ("\\<=", Part::Bound(Limit::MaxInclusive)),
    ("\\<", Part::Bound(Limit::MaxExclusive)),
    ("\\>=", Part::Bound(Limit::MinInclusive)),
    ("\\>", Part::Bound(Limit::MinExclusive)),
    ("length=", Part::Bound(Limit::Length)),
    ("length>=", Part::Bound(Limit::MinLength)),
    ("length<=", Part::Bound(Limit::MaxLength)),
];

/// The restriction that a text starts with, and what follows its sign.
pub(super) fn restriction(text: &str) -> Option<(Part, &str)> {
    SIGNS.into_iter().find_map(|(sign, part)| {
        let (start, rest) = text.split_at_checked(sign.len())?;
        start.eq_ignore_ascii_case(sign).then_some((part, rest))
    })
}

/// The items between the bars of a cell. A pattern keeps its own bars.
pub(super) fn items(cell: Cell<'_>) -> impl Iterator<Item = Cell<'_>> {
    let mut rest = Some(cell.text);
    let texts = std::iter::from_fn(move || {
        let text = rest?.trim_start();
        let is_pattern = matches!(restriction(text), Some((Part::Pattern, _)));
        let is_end = |at: &usize| !is_pattern || restriction(text[at + 1..].trim_start()).is_some();
        let end = text.match_indices('|').map(|it| it.0).find(is_end);
        rest = end.map(|end| &text[end + 1..]);
        Some(&text[..end.unwrap_or(text.len())])
    });
    texts.filter_map(move |text| piece(cell, text))
}

/// The phases, roles or use cases of these cells, each once. Here `\&` means the same as a bar.
pub(super) fn tags<'a>(cells: &[Cell<'a>]) -> Vec<Cell<'a>> {
    let mut seen = FxHashSet::default();
    let mut tags = Vec::new();
    for &cell in cells {
        let texts = cell.text.split('|').flat_map(|text| text.split(AND));
        let pieces = texts.filter_map(|text| piece(cell, text));
        tags.extend(pieces.filter(|tag| seen.insert(Word::caseless(tag.text))));
    }
    tags
}

fn piece<'a>(cell: Cell<'a>, text: &'a str) -> Option<Cell<'a>> {
    let text = text.trim();
    (!text.is_empty()).then_some(Cell { text, ..cell })
}

/// The first restriction among the items of a cell.
pub(super) fn restriction_in(cell: Cell<'_>) -> Option<(Part, &str)> {
    // Most cells have no sign at all, which is quick to see.
    cell.text
        .bytes()
        .find(|byte| matches!(byte, b'=' | b'\\'))?;
    items(cell).find_map(|item| restriction(item.text))
}

pub(super) fn value(cell: Cell, expected: Expected, notes: &mut Notes) -> Option<Value> {
    let Some((part, rest)) = restriction_in(cell) else {
        return options(cell.text.split('|'), cell, expected, notes);
    };
    if items(cell).count() > 1 {
        return notes.unreadable(cell.address, sentences::RESTRICTION_IN_LIST);
    }
    let text = match part {
        Part::Bound(limit) if limit.is_range() => {
            // The template's manual has no sign for thousands, so a lone comma is a decimal one.
            let is_lone = rest.matches([',', '.']).count() == 1;
            let number = if is_lone {
                &rest.replace(',', ".")
            } else {
                rest
            };
            expected.for_bound().read(number.trim(), cell, notes)?
        }
        Part::Bound(_) => Text::new(rest.trim(), cell.address),
        _ => Text::new(rest, cell.address),
    };
    Some(Value::of(part, text))
}

/// Makes several facets of each in whose cells `\&` puts them side by side.
pub(super) fn unfold<'a>(facets: Vec<Written<'a>>, notes: &mut Notes) -> Vec<Written<'a>> {
    let mut cells = facets.iter().flat_map(|it| it.cells.iter().flatten());
    if !cells.any(|cell| cell.text.contains('&')) {
        return facets;
    }
    let unfolded = facets.into_iter().filter_map(|it| side_by_side(it, notes));
    unfolded.flatten().collect()
}

fn side_by_side<'a>(written: Written<'a>, notes: &mut Notes) -> Option<Vec<Written<'a>>> {
    let count_in = |cell: Cell| cell.text.split(AND).count();
    let count = written.cells.into_iter().flatten().map(count_in).max()?;
    let mut unfolded = vec![written; count];
    for (slot, cell) in written.cells.into_iter().enumerate() {
        let Some(cell) = cell else { continue };
        if count_in(cell) == count {
            for (facet, text) in unfolded.iter_mut().zip(cell.text.split(AND)) {
                facet.cells[slot] = piece(cell, text);
            }
        } else if slot != Slot::Cardinality as usize || count_in(cell) > 1 {
            return notes.unreadable(cell.address, sentences::uneven(count_in(cell), count));
        }
    }
    let stating = ..Slot::Cardinality as usize;
    unfolded.retain(|facet| facet.cells[stating].iter().any(Option::is_some));
    Some(unfolded)
}

pub(super) fn versions(cell: Cell, notes: &mut Notes) -> Option<Sourced<Versions>> {
    let text = &cell.text.replace(AND, " ");
    let mut versions = 0;
    for name in cells::versions(Cell { text, ..cell }).value.split(' ') {
        let Some(index) = Version::ALL.iter().position(|it| it.name() == name) else {
            return notes.unreadable(cell.address, sentences::no_version(name));
        };
        versions |= 1 << index;
    }
    Some(Sourced::new(versions, cell.address))
}
