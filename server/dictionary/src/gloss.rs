//! Says what the codes and patterns of a classification facet stand for.

use ids_spec::{Facet, Literal};

use crate::dictionaries::Dictionaries;
use crate::entry::Entry;
use crate::sentences;
use crate::system::System;

pub enum Gloss<'a> {
    Code(Entry<'a>),
    /// The codes that a pattern matches.
    Matches(Vec<Entry<'a>>),
}

impl Gloss<'_> {
    /// "Walls ‹ Wall and barrier elements", or "matches 12 codes". The title comes first, as
    /// editors cut a long hint.
    pub fn brief(&self) -> String {
        match self {
            Gloss::Code(entry) => {
                let titles = entry
                    .lineage()
                    .into_iter()
                    .map(|entry| entry.code.title.clone());
                sentences::lineage(
                    titles.filter(|title| !title.is_empty()),
                    entry.code.is_withdrawn,
                )
            }
            Gloss::Matches(entries) => sentences::matches(entries.len()),
        }
    }

    /// The same with the codes. `written` is the code or the pattern.
    pub fn in_full(&self, written: &str) -> String {
        match self {
            Gloss::Code(entry) => sentences::lineage(
                entry.lineage().iter().map(Entry::label),
                entry.code.is_withdrawn,
            ),
            Gloss::Matches(entries) => {
                sentences::pattern_matches(written, entries.len(), entries.iter().map(Entry::label))
            }
        }
    }
}

impl Dictionaries {
    /// A gloss for each of a facet's values and patterns on which a dictionary has something.
    pub fn glosses<'a>(&'a self, facet: &'a Facet) -> Vec<(&'a Literal, Gloss<'a>)> {
        let (Some(classification), Some(value)) = (facet.as_classification(), facet.value()) else {
            return Vec::new();
        };
        let systems = self.allowed_by(classification);
        let mut glosses = Vec::new();
        for option in &value.options {
            let entry = systems.iter().find_map(|system| system.entry(&option.text));
            glosses.extend(entry.map(|entry| (option, Gloss::Code(entry))));
        }
        for (source, pattern) in &value.patterns {
            let matches: Vec<_> = systems
                .iter()
                .flat_map(|system| system.matching(pattern))
                .collect();
            // The codes that it is meant for may be in a table that the project does not have.
            let knows_all = |system: &&System| system.lists_all_like(&source.text);
            let is_telling = !matches.is_empty() || systems.iter().any(knows_all);
            if is_telling && pattern.error().is_none() {
                glosses.push((source, Gloss::Matches(matches)));
            }
        }
        glosses
    }
}
