//! How well a name matches what is typed. Case, spaces and punctuation do not count.

use std::cell::RefCell;

use ids_spec::similar::fold;

/// What the names of IFC start with. It need not be typed: `wall` is the whole of `IFCWALL`.
const PREFIXES: [&str; 3] = ["ifc", "pset", "qto"];

/// What the typed text is of a name, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Score {
    Whole,
    Start,
    Part,
    /// The name's first letter, and others of its letters in their order.
    Abbreviation,
}

pub(crate) struct Query {
    typed: String,
    /// Holds each name in turn, as a search goes through thousands.
    folded_name: RefCell<String>,
}

impl Query {
    pub fn new(typed: &str) -> Query {
        Query {
            typed: fold(typed),
            folded_name: RefCell::default(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.typed.is_empty()
    }

    /// `None` if the name does not match. Every name matches an empty query.
    pub fn score(&self, name: &str) -> Option<Score> {
        if self.is_empty() {
            return Some(Score::Whole);
        }
        let mut folded = self.folded_name.borrow_mut();
        fold_into(name, &mut folded);
        let typed = self.typed.as_str();
        let whole = folded.as_str();
        let stem = without_prefix(whole);
        if whole == typed || stem == typed {
            Some(Score::Whole)
        } else if whole.starts_with(typed) || stem.starts_with(typed) {
            Some(Score::Start)
        } else if whole.contains(typed) {
            Some(Score::Part)
        } else if abbreviates(typed, whole) || abbreviates(typed, stem) {
            Some(Score::Abbreviation)
        } else {
            None
        }
    }

    pub fn matches(&self, name: &str) -> bool {
        self.score(name).is_some()
    }

    /// At most `limit` matching items with their scores, the best first and otherwise in their
    /// order.
    pub fn best<T>(
        &self,
        items: impl IntoIterator<Item = T>,
        name: impl Fn(&T) -> &str,
        limit: usize,
    ) -> Vec<(Score, T)> {
        best_by(items, |item| self.score(name(item)), limit)
    }
}

/// Like [`Query::best`], for items that are scored in another way.
pub(crate) fn best_by<T>(
    items: impl IntoIterator<Item = T>,
    score: impl Fn(&T) -> Option<Score>,
    limit: usize,
) -> Vec<(Score, T)> {
    let mut scored = Vec::new();
    for item in items {
        if let Some(score) = score(&item) {
            scored.push((score, item));
        }
    }
    scored.sort_by_key(|(score, _)| *score);
    scored.truncate(limit);
    scored
}

/// Like [`fold`], but an ASCII name needs no new memory.
fn fold_into(name: &str, folded: &mut String) {
    if !name.is_ascii() {
        *folded = fold(name);
        return;
    }
    let kept = name.bytes().filter(u8::is_ascii_alphanumeric);
    folded.clear();
    folded.extend(kept.map(|byte| char::from(byte.to_ascii_lowercase())));
}

fn without_prefix(name: &str) -> &str {
    let stem = PREFIXES.iter().find_map(|prefix| name.strip_prefix(prefix));
    stem.unwrap_or(name)
}

fn abbreviates(typed: &str, name: &str) -> bool {
    if name.chars().next() != typed.chars().next() {
        return false;
    }
    let mut letters = name.chars();
    typed
        .chars()
        .all(|wanted| letters.any(|letter| letter == wanted))
}
