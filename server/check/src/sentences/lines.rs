//! The words that join causes and near misses into the lines of a message.

use ids_spec::words::{count, counted, list};

use super::phrase::Phrase;

/// How many phrases, and how many characters of them, one line lists in full.
const MAX_LISTED: usize = 4;
const MAX_LIST_LENGTH: usize = 48;

/// A line for elements that have any of several things, such as `3 have "A" or "B"` or
/// `40 have, for example, 0.9 m`.
pub(crate) fn counted_together(phrases: &[&Phrase], elements: usize) -> String {
    if let [phrase] = phrases {
        return phrase.counted(elements);
    }
    let texts = || phrases.iter().map(|phrase| phrase.text());
    let length: usize = texts().map(|text| text.chars().count()).sum();
    let is_short = phrases.len() <= MAX_LISTED && length <= MAX_LIST_LENGTH;
    match phrases[0] {
        Phrase::Have(_) if is_short => Phrase::Have(list(texts(), "or")).counted(elements),
        Phrase::Are(first) => format!("{} are, for example, {first}", count(elements)),
        Phrase::Have(first) | Phrase::Plain(first) => {
            format!("{} have, for example, {first}", count(elements))
        }
    }
}

/// "36 have 12 other values"
pub(crate) fn other_values(values: usize, elements: usize) -> String {
    Phrase::Have(counted(values, "other value")).counted(elements)
}

/// " (near miss: they have it in another set)", or nothing if there is no near miss.
pub(crate) fn near_miss_aside(near_miss: Option<&Phrase>, elements: usize) -> String {
    match near_miss {
        None => String::new(),
        Some(Phrase::Plain(remark)) => format!(" (near miss: {remark})"),
        Some(phrase) => {
            let subject = if elements == 1 { "it" } else { "they" };
            format!(" (near miss: {subject} {})", phrase.said_of(elements))
        }
    }
}

pub(crate) fn near_miss_line(near_miss: &Phrase, elements: usize) -> String {
    format!("near miss: {}", near_miss.counted(elements))
}
