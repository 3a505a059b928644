//! Reads what stands in one cell: a list, a pattern or limits.

use ids_sheet::Cell;
use ids_spec::Limit;

use crate::cells::Expected;
use crate::draft::{Part, Text, Value};
use crate::layouts::written::options;
use crate::notes::Notes;
use crate::sentences::templates as sentences;

/// `a|b`, `/pattern/` or `/minInclusive=1, maxExclusive=5/`.
pub(super) fn value(cell: Cell, expected: Expected, notes: &mut Notes) -> Option<Value> {
    let Some(inner) = (cell.text.strip_prefix('/')).and_then(|rest| rest.strip_suffix('/')) else {
        return options(cell.text.split('|'), cell, expected, notes);
    };
    if limit_in(inner).is_none() {
        return Some(Value::of(Part::Pattern, Text::new(inner, cell.address)));
    }
    let mut value = Value::default();
    let mut rest = inner;
    while !rest.is_empty() {
        let Some((limit, after)) = limit_in(rest) else {
            return notes.unreadable(cell.address, sentences::no_limit(rest.trim()));
        };
        // A comma before a digit is a decimal comma.
        let is_end = |at: &usize| !after[at + 1..].starts_with(|it: char| it.is_ascii_digit());
        let end = after.match_indices([',', ';']).map(|it| it.0).find(is_end);
        let number = after[..end.unwrap_or(after.len())].trim();
        let text = match limit.is_range() {
            true => expected.for_bound().read(number, cell, notes)?,
            false => Text::new(number, cell.address),
        };
        value.parts.push((Part::Bound(limit), text));
        rest = end.map_or("", |end| after[end + 1..].trim());
    }
    Some(value)
}

/// The limit that a text starts with, and what follows its `=`.
fn limit_in(text: &str) -> Option<(Limit, &str)> {
    let (tag, rest) = text.split_once('=')?;
    let is_named = |limit: &Limit| limit.tag().eq_ignore_ascii_case(tag.trim());
    Some((Limit::ALL.into_iter().find(is_named)?, rest))
}
