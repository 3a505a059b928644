//! How well a name matches what is typed. Case, spaces and punctuation do not count.

use std::cell::RefCell;

use ids_spec::similar::fold;

pub(crate) struct Query {
    typed: String,
    /// Holds each name in turn, as a search goes through thousands.
    folded: RefCell<String>,
}

impl Query {
    pub fn new(typed: &str) -> Query {
        Query {
            typed: fold(typed),
            folded: RefCell::default(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.typed.is_empty()
    }

    /// Lower is better: the whole name, its start, a part of it, its letters in order. `wall` is all of `IFCWALL`.
    pub fn score(&self, name: &str) -> Option<u8> {
        if self.is_empty() {
            return Some(0);
        }
        let (typed, mut folded) = (&*self.typed, self.folded.borrow_mut());
        if name.is_ascii() {
            folded.clear();
            folded.extend(
                name.bytes()
                    .filter(u8::is_ascii_alphanumeric)
                    .map(|byte| char::from(byte.to_ascii_lowercase())),
            );
        } else {
            *folded = fold(name);
        }
        let stem = ["ifc", "pset", "qto"]
            .iter()
            .find_map(|prefix| folded.strip_prefix(prefix))
            .unwrap_or(&folded);
        let is_abbreviation = |name: &str| {
            let mut letters = name.chars();
            name.chars().next() == typed.chars().next()
                && typed
                    .chars()
                    .all(|wanted| letters.any(|letter| letter == wanted))
        };
        match [&**folded, stem] {
            forms if forms.contains(&typed) => Some(0),
            forms if forms.iter().any(|form| form.starts_with(typed)) => Some(1),
            [whole, _] if whole.contains(typed) => Some(2),
            forms => forms.into_iter().any(is_abbreviation).then_some(3),
        }
    }

    /// The matching items with their scores, the best first and otherwise in their order.
    pub fn best<T>(
        &self,
        items: impl IntoIterator<Item = T>,
        name: impl Fn(&T) -> &str,
    ) -> Vec<(u8, T)> {
        let mut scored: Vec<_> = items
            .into_iter()
            .filter_map(|item| Some((self.score(name(&item))?, item)))
            .collect();
        scored.sort_by_key(|(score, _)| *score);
        scored
    }
}
