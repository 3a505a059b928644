//! Recognises a `simpleValue` that seems to be meant as a list or as a pattern.
//!
//! Two rules report these. Several others then stay silent, so that one fault has one message.

use ids_spec::pattern::{escape, is_well_formed};
use ids_spec::{Value, lexical};

const PATTERN_MARKS: [&str; 8] = [
    ".*", ".+", "[0-9]", "[A-Z]", "[a-z]", r"\d+", r"\d{", r"\w+",
];

pub(super) fn looks_like_list(value: &Value) -> bool {
    listed_items(value).is_some()
}

pub(super) fn looks_like_pattern(value: &Value) -> bool {
    meant_pattern(value).is_some()
}

/// The items of a simple value that is a list of numbers, of codes, or of three or more words.
pub(super) fn listed_items(value: &Value) -> Option<Vec<&str>> {
    let text = simple_text(value).filter(|text| text.contains([',', ';']))?;
    // Beside a semicolon, a comma is no separator: `0,7; 0,8`.
    let separator = if text.contains(';') { ';' } else { ',' };
    let inside = text.trim().trim_matches(['[', ']']);
    let items: Vec<_> = inside
        .split(separator)
        .map(|item| item.trim().trim_matches(['"', '\'']))
        .collect();
    if !items.iter().all(|item| is_word(item)) {
        return None;
    }
    // `1,234,567` is one number, but `30, 60` is two.
    let is_spaced = separator == ';' || text.matches(", ").count() == items.len() - 1;
    let are_numbers = is_spaced && items.iter().all(|item| lexical::number(item).is_some());
    let are_codes = items.iter().all(|item| is_code(item));
    let are_many_words = items.len() > 2 && items.iter().all(|item| has_letter(item));
    (are_numbers || are_codes || are_many_words).then_some(items)
}

fn is_word(item: &str) -> bool {
    !item.is_empty() && !item.contains(char::is_whitespace)
}

fn is_code(item: &str) -> bool {
    has_letter(item) && (!item.contains(char::is_lowercase) || item.starts_with("Ifc"))
}

fn has_letter(item: &str) -> bool {
    item.contains(|character: char| character.is_ascii_alphabetic())
}

/// The pattern that a simple value seems to be meant as.
pub(super) fn meant_pattern(value: &Value) -> Option<String> {
    let text = simple_text(value)?.trim();
    if !text.contains(['|', '*', '+', '[', '\\']) {
        return None;
    }
    if is_choice(text) || PATTERN_MARKS.iter().any(|mark| text.contains(mark)) {
        return is_well_formed(text).then(|| text.into());
    }
    if text.starts_with('*') || text.ends_with('*') {
        let fixed_parts: Vec<_> = text.split('*').map(escape).collect();
        return Some(fixed_parts.join(".*"));
    }
    None
}

/// Whether a text reads like `Oak|Ash`.
fn is_choice(text: &str) -> bool {
    let is_in_name = |character: char| character.is_ascii_alphanumeric() || character == '_';
    let is_name = |word: &str| word.len() > 1 && word.chars().all(is_in_name);
    text.contains('|') && text.split('|').all(is_name)
}

fn simple_text(value: &Value) -> Option<&str> {
    let literal = value.single().filter(|_| value.is_simple)?;
    Some(&literal.text)
}
