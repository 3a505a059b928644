use std::sync::Arc;

use ids_model::Entity;
use ids_spec::words::{count, counted};
use ids_syntax::{Edit, Span};

/// Spans and edits count from the start of the specification.
#[derive(Debug)]
pub struct Outcome {
    pub passes: bool,
    pub applicable: usize,
    /// Distinct elements.
    pub failed: usize,
    /// How many elements are left after each facet of the applicability.
    pub remaining: Vec<usize>,
    /// One for each requirement.
    pub requirements: Vec<Failures>,
    /// All that a prohibited specification selects.
    pub prohibited: Failures,
    pub notes: Vec<Note>,
}

/// The elements that fail one facet.
#[derive(Debug, Default)]
pub struct Failures {
    pub count: usize,
    /// The most frequent first.
    pub causes: Vec<Cause>,
}

/// Elements that have the same thing in the facet's place.
#[derive(Debug)]
pub struct Cause {
    pub found: Phrase,
    pub near_miss: Option<NearMiss>,
    pub elements: Vec<Entity>,
}

/// Something that nearly meets a facet, so that the IDS may be at fault.
#[derive(Clone, Debug, PartialEq)]
pub struct NearMiss {
    pub phrase: Phrase,
    pub remedy: Option<Remedy>,
    /// Whether one passing element shows that the IDS is right as it is.
    pub(crate) is_refuted_by_a_pass: bool,
}

/// An edit of the IDS. It changes verdicts, so only the author may choose it.
#[derive(Clone, Debug, PartialEq)]
pub struct Remedy {
    pub title: String,
    pub edits: Vec<Edit>,
}

/// A remark on what a specification selects.
#[derive(Debug)]
pub struct Note {
    pub kind: NoteKind,
    pub span: Span,
    /// The first line stands alone. Further lines give details.
    pub message: String,
    pub remedies: Vec<Remedy>,
    /// The elements that it is about, by cause. A note about the whole model has none.
    pub elements: Arc<Failures>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoteKind {
    NothingSelected,
    SubclassesLeftOut,
    SchemaNotListed,
}

/// What is said of elements, with the verb left open for one or many.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Phrase {
    Have(String),
    Are(String),
}

impl Phrase {
    /// "has no material", "have no material"
    pub fn said_of(&self, elements: usize) -> String {
        match (self, elements) {
            (Phrase::Have(rest), 1) => format!("has {rest}"),
            (Phrase::Have(rest), _) => format!("have {rest}"),
            (Phrase::Are(rest), 1) => format!("is {rest}"),
            (Phrase::Are(rest), _) => format!("are {rest}"),
        }
    }

    /// "31 have no material"
    pub fn counted(&self, elements: usize) -> String {
        format!("{} {}", count(elements), self.said_of(elements))
    }
}

impl NearMiss {
    pub(crate) fn new(phrase: Phrase) -> NearMiss {
        NearMiss { phrase, remedy: None, is_refuted_by_a_pass: false }
    }

    pub(crate) fn remedy(self, title: String, edits: impl IntoIterator<Item = Edit>) -> NearMiss {
        let edits: Vec<_> = edits.into_iter().collect();
        NearMiss { remedy: (!edits.is_empty()).then_some(Remedy { title, edits }), ..self }
    }
}

impl Cause {
    /// Why one of its elements fails.
    pub fn reason(&self) -> String {
        let near = self.near_miss.as_ref().map_or(String::new(), |near| format!("; it {}", near.phrase.said_of(1)));
        self.found.said_of(1) + &near
    }

    /// "31 have no such property; they have it in another set"
    pub fn sentence(&self) -> String {
        let elements = self.elements.len();
        let they = if elements == 1 { "it" } else { "they" };
        let near =
            self.near_miss.as_ref().map_or(String::new(), |near| format!("; {they} {}", near.phrase.said_of(elements)));
        self.found.counted(elements) + &near
    }
}

/// How many causes, and how many near misses, one message lists.
const SHOWN: usize = 4;

impl Failures {
    pub(crate) fn of_prohibited(elements: Vec<Entity>) -> Failures {
        let found = Phrase::Are("selected by a prohibited specification".into());
        let count = elements.len();
        Failures {
            count,
            causes: (count > 0).then_some(Cause { found, near_miss: None, elements }).into_iter().collect(),
        }
    }

    /// The failing element that comes first in the file.
    pub fn first(&self) -> Option<Entity> {
        self.causes.iter().flat_map(|cause| &cause.elements).copied().min()
    }

    /// Every failing element in the order of the file, with the index of its cause.
    pub fn in_order(&self) -> Vec<(Entity, usize)> {
        let mut all: Vec<_> = self
            .causes
            .iter()
            .enumerate()
            .flat_map(|(index, cause)| cause.elements.iter().map(move |&each| (each, index)))
            .collect();
        all.sort_unstable();
        all
    }

    /// What the elements have, with how many have it, the most frequent first.
    pub fn found(&self) -> Vec<(&Phrase, usize)> {
        totals(self.causes.iter().map(|cause| (&cause.found, cause.elements.len())))
    }

    /// A line for each of the most frequent causes, and one for the rest.
    pub fn cause_lines(&self) -> Vec<String> {
        let found = self.found();
        let (shown, rest) = found.split_at(if found.len() > SHOWN + 1 { SHOWN } else { found.len() });
        let others = Phrase::Have(counted(rest.len(), "other value"));
        let rest = (!rest.is_empty()).then(|| others.counted(rest.iter().map(|(_, elements)| elements).sum()));
        shown.iter().map(|(phrase, elements)| phrase.counted(*elements)).chain(rest).collect()
    }

    pub fn near_miss_lines(&self) -> Vec<String> {
        let near = totals(
            self.causes.iter().filter_map(|cause| Some((&cause.near_miss.as_ref()?.phrase, cause.elements.len()))),
        );
        near.iter().take(SHOWN).map(|(phrase, elements)| format!("near miss: {}", phrase.counted(*elements))).collect()
    }

    /// The distinct edits that the near misses offer.
    pub fn remedies(&self) -> Vec<Remedy> {
        let mut distinct = Vec::new();
        for remedy in self.causes.iter().filter_map(|cause| cause.near_miss.as_ref()?.remedy.as_ref()) {
            if distinct.len() < SHOWN && !distinct.contains(remedy) {
                distinct.push(remedy.clone());
            }
        }
        distinct
    }
}

/// Adds up the counts of equal things, and puts the most frequent first.
pub(crate) fn totals<T: std::hash::Hash + Ord>(counts: impl IntoIterator<Item = (T, usize)>) -> Vec<(T, usize)> {
    let mut sums = rustc_hash::FxHashMap::<T, usize>::default();
    counts.into_iter().for_each(|(thing, count)| *sums.entry(thing).or_default() += count);
    let mut sums: Vec<_> = sums.into_iter().collect();
    sums.sort_unstable_by(|a, b| b.1.cmp(&a.1).then_with(|| a.0.cmp(&b.0)));
    sums
}
