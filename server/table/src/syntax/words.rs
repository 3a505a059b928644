//! Lists the words and signs that have a meaning in a cell.

use ids_spec::Limit;

use crate::draft::Part;

/// The words that start a line, before a colon.
pub(super) const LABELS: [(&str, Part); 4] = [
    ("pattern", Part::Pattern),
    ("note", Part::Note),
    ("base", Part::Base),
    ("whitespace", Part::WhiteSpace),
];

pub(crate) const LIST_ON_SHEET: &str = "list on sheet";
pub(crate) const TEXT_ON_SHEET: &str = "text on sheet";

/// What stands before a bound. The first for a limit is the one that is written.
pub(super) const OPERATORS: [(&str, Limit); 11] = [
    (">=", Limit::MinInclusive),
    ("<=", Limit::MaxInclusive),
    (">", Limit::MinExclusive),
    ("<", Limit::MaxExclusive),
    ("≥", Limit::MinInclusive),
    ("≤", Limit::MaxInclusive),
    ("length =", Limit::Length),
    ("length >=", Limit::MinLength),
    ("length <=", Limit::MaxLength),
    ("digits <=", Limit::TotalDigits),
    ("decimals <=", Limit::FractionDigits),
];

/// What may stand before a bound where the value is sure to be a number.
pub(super) const RANGE_WORDS: [(&str, Limit); 6] = [
    ("min.", Limit::MinInclusive),
    ("min", Limit::MinInclusive),
    ("=>", Limit::MinInclusive),
    ("max.", Limit::MaxInclusive),
    ("max", Limit::MaxInclusive),
    ("=<", Limit::MaxInclusive),
];

/// The rest of a text after some words, whatever their case and the spaces between them.
pub(super) fn after<'a>(text: &'a str, words: &str) -> Option<&'a str> {
    words.split(' ').try_fold(text, |rest, word| {
        let (start, rest) = rest.split_at_checked(word.len())?;
        start.eq_ignore_ascii_case(word).then(|| rest.trim_start())
    })
}

/// The rest of a line after a label and its colon.
pub(super) fn after_label<'a>(line: &'a str, label: &str) -> Option<&'a str> {
    let (start, rest) = line.split_once(':')?;
    after(start, label)?.is_empty().then(|| rest.trim_start())
}
