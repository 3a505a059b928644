//! Matches what an author types against a code and its titles.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::code::{Code, Kind};

/// Stands around each title in a key.
const BORDER: char = '|';

/// A code and its titles in the form in which they are searched.
#[derive(Debug)]
pub(crate) struct Key {
    /// `None` if the code is withdrawn.
    pub kind: Option<Kind>,
    /// Such as `ef2510`.
    pub code: String,
    /// Such as `| framed walls | stud walls |`.
    titles: String,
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
fn words(text: &str) -> Vec<String> {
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

/// What the typed text is of a code or of a title, the best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Whole,
    Start,
    /// Each typed word starts a word of the title.
    Words,
    Part,
}

pub struct Search {
    pub(crate) code: String,
    /// Such as `| framed wal`.
    title_start: String,
    whole_title: String,
    /// Each with a space before it.
    word_starts: Vec<String>,
}

impl Search {
    pub fn new(typed: &str) -> Search {
        let words = words(typed);
        let title_start = format!("{BORDER} {}", words.join(" "));
        Search {
            code: words.concat(),
            whole_title: format!("{title_start} {BORDER}"),
            title_start,
            word_starts: words.iter().map(|word| format!(" {word}")).collect(),
        }
    }

    /// `None` if the code does not match. Every code matches an empty text.
    pub fn rank(&self, code: &Code) -> Option<Rank> {
        Some(self.order(&Key::of(code))?.0)
    }

    /// The rank, and the length of what matches: the shorter, the more general it is.
    pub(crate) fn order(&self, key: &Key) -> Option<(Rank, usize)> {
        if self.code.is_empty() || key.code == self.code {
            return Some((Rank::Whole, key.code.len()));
        }
        if key.code.starts_with(&self.code) {
            return Some((Rank::Start, key.code.len()));
        }
        let mut words = self.word_starts.iter();
        if !words.all(|word| key.titles.contains(&word[1..])) {
            let is_in_code = key.code.contains(&self.code);
            return is_in_code.then_some((Rank::Part, key.code.len()));
        }
        let rank = if !self
            .word_starts
            .iter()
            .all(|word| key.titles.contains(word))
        {
            Rank::Part
        } else if !key.titles.contains(&self.title_start) {
            Rank::Words
        } else if self.is_title_in(key) {
            Rank::Whole
        } else {
            Rank::Start
        };
        Some((rank, key.titles.len()))
    }

    pub(crate) fn is_title_in(&self, key: &Key) -> bool {
        key.titles.contains(&self.whole_title)
    }
}
