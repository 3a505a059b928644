//! Reads a number as people type it: with a decimal comma, grouped thousands or a unit.

use ids_spec::lexical;
use ids_spec::units::Unit;

/// A number at the start of a text.
pub(super) struct Typed<'a> {
    /// As IDS writes it.
    pub text: String,
    pub number: f64,
    /// The sign that may be a decimal mark or set off thousands, as in `1,200`. It was read as a
    /// decimal mark.
    pub doubtful_mark: Option<char>,
    /// What follows it, such as a unit.
    pub rest: &'a str,
}

const GROUPING_SIGNS: [char; 5] = [' ', '\u{A0}', '\u{202F}', '\'', '’'];

pub(super) fn read(text: &str) -> Option<Typed<'_>> {
    let (digits, rest) = match lexical::number(text) {
        Some(_) => (text, ""),
        None => split(text),
    };
    let digits = digits.replace('−', "-");
    let marks: Vec<_> = digits.matches(['.', ',']).collect();
    let decimal_mark = match marks[..] {
        [.., before, last] if before == last => None,
        [.., last] => digits.rfind(last),
        [] => None,
    };
    let (whole, fraction) = digits.split_at(decimal_mark.unwrap_or(digits.len()));
    let written = ungrouped(whole)? + &fraction.replace(',', ".");

    let unsigned = whole.trim_start_matches(['+', '-']);
    let may_be_group = (1..=3).contains(&unsigned.len()) && !unsigned.starts_with('0');
    let is_doubtful = may_be_group && fraction.len() == 4 && !fraction.contains(['e', 'E']);
    Some(Typed {
        number: lexical::number(&written)?,
        text: written,
        doubtful_mark: fraction.chars().next().filter(|_| is_doubtful),
        rest: rest.trim(),
    })
}

/// The signs of a number at the start of a text, and the rest.
fn split(text: &str) -> (&str, &str) {
    let is_in_number = |sign: char| {
        sign.is_ascii_digit() || "+-−.,".contains(sign) || GROUPING_SIGNS.contains(&sign)
    };
    let run = text
        .split(|sign| !is_in_number(sign))
        .next()
        .unwrap_or_default();
    let digits = run.trim_end_matches(|sign: char| !sign.is_ascii_digit());
    text.split_at(digits.len())
}

/// The whole part without the signs between its thousands, if those are in their right places.
fn ungrouped(whole: &str) -> Option<String> {
    let mut groups = whole.split(|sign| ".,".contains(sign) || GROUPING_SIGNS.contains(&sign));
    let mut joined = String::from(groups.next()?);
    let first_length = joined.trim_start_matches(['+', '-']).len();
    for group in groups {
        if group.len() != 3 || !(1..=3).contains(&first_length) {
            return None;
        }
        joined += group;
    }
    Some(joined)
}

/// The unit after the first number of a cell such as `>= 900 mm`. Without the space it may be a
/// code, as `2A` is.
pub(crate) fn unit_in(text: &str) -> Option<&str> {
    let first = text.split(['|', ';', '\n']).next()?.split(" and ").next()?;
    let amount = first
        .trim_start_matches(['<', '>', '=', '≥', '≤', ' '])
        .trim_end();
    let unit = read(amount)?.rest;
    let is_unit = amount.strip_suffix(unit)?.ends_with(' ') && Unit::parse(unit).is_some();
    is_unit.then_some(unit)
}
