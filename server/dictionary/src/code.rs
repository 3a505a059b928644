//! Holds what a dictionary says about one code.

use std::sync::Arc;

use crate::definition::Definition;

/// No real system is this deep. The limit ends a chain of parents that runs in a circle.
pub(crate) const MAX_DEPTH: usize = 32;

/// A text that the dictionary does not give is empty.
#[derive(Clone, Debug, Default)]
pub struct Code {
    pub text: String,
    pub title: String,
    pub description: String,
    pub uri: String,
    pub kind: Kind,
    pub is_withdrawn: bool,
    /// The codes that take its place.
    pub replacements: Vec<String>,
    /// The IFC classes that it is meant for, perhaps with a predefined type: `IfcSlabFLOOR`.
    pub entities: Vec<String>,
    pub properties: Vec<Arc<Definition>>,
    pub(crate) parent: String,
    /// Another way to write the code, which some programs put into models.
    pub(crate) reference: String,
    /// Synonyms and translations.
    pub(crate) other_titles: Vec<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Class,
    Material,
    /// It only gathers properties, and classifies nothing.
    Group,
}

impl Code {
    /// Adds what another file, or another row, says about the same code.
    pub(crate) fn merge(&mut self, other: Code) {
        if !self.title.is_empty() && self.title != other.title {
            self.other_titles.push(other.title.clone());
        }
        for (own, others) in [
            (&mut self.title, other.title),
            (&mut self.description, other.description),
            (&mut self.uri, other.uri),
            (&mut self.parent, other.parent),
            (&mut self.reference, other.reference),
        ] {
            if own.is_empty() {
                *own = others;
            }
        }
        for (own, others) in [
            (&mut self.replacements, other.replacements),
            (&mut self.entities, other.entities),
        ] {
            if own.is_empty() {
                *own = others;
            }
        }
        for property in other.properties {
            if self.property(&property.set, &property.name).is_none() {
                self.properties.push(property);
            }
        }
        if self.kind == Kind::Class {
            self.kind = other.kind;
        }
        self.is_withdrawn |= other.is_withdrawn;
        self.other_titles.extend(other.other_titles);
    }

    pub fn property(&self, set: &str, name: &str) -> Option<&Definition> {
        let mut properties = self.properties.iter().map(Arc::as_ref);
        properties.find(|property| property.set == set && property.name == name)
    }
}

/// A text on one line, with nothing that XML forbids.
pub(crate) fn tidy(text: &str) -> String {
    let is_gap = |letter: char| letter.is_control() || matches!(letter, '\u{FFFE}' | '\u{FFFF}');
    let pieces: Vec<_> = text
        .split(is_gap)
        .map(str::trim)
        .filter(|piece| !piece.is_empty())
        .collect();
    pieces.join(" ")
}

/// Whether a text has a word in it, as titles do and codes seldom do.
pub(crate) fn has_word(text: &str) -> bool {
    let mut runs = text.split(|letter: char| !letter.is_lowercase());
    runs.any(|run| run.chars().count() > 2)
}

/// Whether a status says that a code is no longer to be used.
pub(crate) fn means_withdrawn(status: &str) -> bool {
    const WORDS: &str = "inactive withdrawn deprecated obsolete deleted superseded retired \
        replaced removed expired discontinued archived";
    starts_with_any(status, WORDS)
}

pub(crate) fn means_active(status: &str) -> bool {
    starts_with_any(status, "active current valid")
}

/// A date or a reason may follow the first word.
fn starts_with_any(status: &str, words: &str) -> bool {
    let mut written = status.split(|letter: char| !letter.is_alphabetic());
    let first = written.find(|word| !word.is_empty()).unwrap_or_default();
    words
        .split(' ')
        .any(|word| first.eq_ignore_ascii_case(word))
}
