//! Matches what an author types against a code and its titles.

use crate::code::{Code, Kind};
use crate::entry::Entry;
use crate::key::{BORDER, Key, words};
use crate::system::System;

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
    fn order(&self, key: &Key) -> Option<(Rank, usize)> {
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

impl System {
    /// At most `limit` matching codes of a kind, the best first. Withdrawn codes are left out.
    pub fn search(&self, search: &Search, kind: Kind, limit: usize) -> Vec<(Rank, Entry<'_>)> {
        let mut found = Vec::new();
        for (index, key) in self.keys.iter().enumerate() {
            if key.kind == Some(kind)
                && let Some((rank, length)) = search.order(key)
            {
                found.push((rank, length, index));
            }
        }
        if found.len() > limit {
            found.select_nth_unstable(limit);
            found.truncate(limit);
        }
        found.sort_unstable();
        let ranked = |(rank, _, index): (_, _, usize)| {
            let code = &self.codes[index];
            (rank, Entry { system: self, code })
        };
        found.into_iter().map(ranked).collect()
    }
}
