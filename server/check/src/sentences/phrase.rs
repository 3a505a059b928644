//! A part of a sentence that can be said of one element or of many.

use ids_spec::words::count;
use serde::{Deserialize, Serialize};

/// What is said of elements, with the verb left open for one or many.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Phrase {
    Have(String),
    Are(String),
    /// A remark that needs no subject.
    Plain(String),
}

impl Phrase {
    /// "has no material", "have no material"
    pub fn said_of(&self, elements: usize) -> String {
        match (self, elements) {
            (Phrase::Have(rest), 1) => format!("has {rest}"),
            (Phrase::Have(rest), _) => format!("have {rest}"),
            (Phrase::Are(rest), 1) => format!("is {rest}"),
            (Phrase::Are(rest), _) => format!("are {rest}"),
            (Phrase::Plain(remark), _) => remark.clone(),
        }
    }

    /// "31 have no material"
    pub fn counted(&self, elements: usize) -> String {
        match self {
            Phrase::Plain(remark) => format!("{}: {remark}", count(elements)),
            _ => format!("{} {}", count(elements), self.said_of(elements)),
        }
    }

    /// The words without the verb.
    pub(super) fn text(&self) -> &str {
        match self {
            Phrase::Have(text) | Phrase::Are(text) | Phrase::Plain(text) => text,
        }
    }
}
