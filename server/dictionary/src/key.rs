//! Puts a code and its titles into the form in which they are searched.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::code::{Code, Kind};

/// Stands around each title in a key.
pub(crate) const BORDER: char = '|';

#[derive(Debug)]
pub(crate) struct Key {
    /// `None` if the code is withdrawn.
    pub kind: Option<Kind>,
    /// Such as `ef2510`.
    pub code: String,
    /// Such as `| framed walls | stud walls |`.
    pub titles: String,
}

impl Key {
    pub fn of(code: &Code) -> Key {
        let mut titles = String::from(BORDER);
        for title in std::iter::once(&code.title).chain(&code.other_titles) {
            titles += &format!(" {} {BORDER}", words(title).join(" "));
        }
        Key {
            kind: (!code.is_withdrawn).then_some(code.kind),
            code: words(&code.text).concat(),
            titles,
        }
    }
}

/// In lower case, and without accents.
pub(crate) fn words(text: &str) -> Vec<String> {
    let plain: String = if text.is_ascii() {
        text.to_ascii_lowercase()
    } else {
        let letters = text.nfd().filter(|letter| !is_combining_mark(*letter));
        letters.flat_map(char::to_lowercase).collect()
    };
    let words = plain.split(|letter: char| !letter.is_alphanumeric());
    words
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}
