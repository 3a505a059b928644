//! Finds the codes that an author may have meant by a wrong one.

use std::cmp::Reverse;

use crate::entry::Entry;
use crate::key::Key;
use crate::part::is_separator;
use crate::search::Search;
use crate::system::System;

const MOST_NEAREST: usize = 3;

/// The codes that may be meant by one that a system lacks.
pub struct Nearest<'a> {
    /// Those that lack only their first part or are one slip away, or else the one that it would
    /// stand under. There may be none.
    pub entries: Vec<Entry<'a>>,
    /// Whether there is just one, which is written in another case, with other signs, by its title
    /// or with its title.
    pub is_sure: bool,
}

impl System {
    pub fn nearest(&self, written: &str) -> Nearest<'_> {
        let search = Search::new(written);
        let mut alike = self.entries_where(|key| key.code == search.code);
        if alike.is_empty() && !search.code.is_empty() {
            alike = self.entries_where(|key| search.is_title_in(key));
        }
        let above = self.longest_start_of(written);
        let is_its_label = |entry: &Entry| Search::new(&entry.label()).code == search.code;
        if alike.is_empty() {
            alike.extend(above.filter(is_its_label));
        }
        let is_sure = alike.len() == 1;
        if alike.is_empty() {
            alike = self.entries_where(|key| key.code.ends_with(&search.code));
            alike.retain(|entry| only_adds_table(&entry.code.text, written));
        }
        if alike.is_empty() {
            alike = self.entries_where(|key| is_one_slip(&key.code, &search.code));
            alike.sort_by_key(|entry| Reverse(shared_start(&entry.code.text, written)));
        }
        if alike.is_empty() {
            alike.extend(above);
        }
        alike.truncate(MOST_NEAREST);
        Nearest {
            entries: alike,
            is_sure,
        }
    }

    fn entries_where(&self, is_wanted: impl Fn(&Key) -> bool) -> Vec<Entry<'_>> {
        let pairs = self.entries().zip(&self.keys);
        let wanted = pairs.filter(|(_, key)| key.kind.is_some() && is_wanted(key));
        wanted.map(|(entry, _)| entry).collect()
    }

    fn longest_start_of(&self, written: &str) -> Option<Entry<'_>> {
        // No code is longer, and an endless text must not take quadratic time.
        const MAX_BYTES: usize = 200;
        let ends = written.rmatch_indices(is_separator).map(|(end, _)| end);
        ends.filter(|end| *end < MAX_BYTES)
            .find_map(|end| self.entry(&written[..end]))
    }
}

/// Whether a code is what is written, with one more part before it: `L-ULM` for `ULM`.
fn only_adds_table(code: &str, written: &str) -> bool {
    let parts = code.split_once(is_separator);
    parts.is_some_and(|(_, rest)| rest.eq_ignore_ascii_case(written))
}

fn shared_start(first: &str, second: &str) -> usize {
    let pairs = first.bytes().zip(second.bytes());
    pairs.take_while(|(one, other)| one == other).count()
}

/// Whether one byte is added, dropped, replaced or swapped. Unlike for names, digits count too,
/// and nothing is allocated, as this runs over thousands of codes on each key.
fn is_one_slip(first: &str, second: &str) -> bool {
    let start = shared_start(first, second);
    match (&first.as_bytes()[start..], &second.as_bytes()[start..]) {
        ([a, b, rest @ ..], [c, d, other @ ..]) if (a, b, rest) == (d, c, other) => true,
        (first, second) => {
            let (first_rest, second_rest) = (first.get(1..), second.get(1..));
            first_rest == second_rest || first_rest == Some(second) || second_rest == Some(first)
        }
    }
}
