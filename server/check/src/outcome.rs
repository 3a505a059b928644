//! What a check gives: counts, failures by cause, near misses and notes.

use std::cmp::Reverse;
use std::mem::discriminant;
use std::sync::Arc;

use ids_model::Entity;
use ids_spec::words::{count, counted, list};
use ids_syntax::{Edit, Span};
use rustc_hash::FxHashMap;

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
    /// The same without the name of the property or attribute, for a line below one that names it.
    pub brief: Option<Phrase>,
    pub near_miss: Option<NearMiss>,
    pub elements: Vec<Entity>,
}

/// Something that nearly meets a facet, so that the IDS may be at fault.
#[derive(Clone, Debug, PartialEq)]
pub struct NearMiss {
    pub phrase: Phrase,
    pub remedy: Option<Remedy>,
    /// Whether the right thing stands in another place. Elements of other kinds may well have it there.
    pub(crate) is_elsewhere: bool,
    /// Whether it blames a unit.
    pub(crate) is_about_unit: bool,
}

/// An edit of the IDS. It changes verdicts, so only the author may choose it.
#[derive(Clone, Debug, PartialEq)]
pub struct Remedy {
    pub title: String,
    pub edits: Vec<Edit>,
}

/// What is suspect about a check, whatever its verdict.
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
    ElementsLeftOut,
    VerdictInDoubt,
    LimitOutOfScale,
}

/// What is said of elements, with the verb left open for one or many.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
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

    /// A line for elements that have any of several things: `3 have "A" or "B"`, `40 have, for example, 0.9 m`.
    fn counted_together(phrases: &[&Phrase], elements: usize) -> String {
        const SHORT_LIST: usize = 48;
        let texts = || {
            phrases
                .iter()
                .map(|(Phrase::Have(text) | Phrase::Are(text) | Phrase::Plain(text))| text)
        };
        let is_short = phrases.len() <= SHOWN
            && texts().map(|text| text.chars().count()).sum::<usize>() <= SHORT_LIST;
        match phrases[0] {
            only if phrases.len() == 1 => only.counted(elements),
            Phrase::Have(_) if is_short => Phrase::Have(list(texts(), "or")).counted(elements),
            Phrase::Are(first) => format!("{} are, for example, {first}", count(elements)),
            Phrase::Have(first) | Phrase::Plain(first) => {
                format!("{} have, for example, {first}", count(elements))
            }
        }
    }
}

impl NearMiss {
    pub(crate) fn new(phrase: Phrase) -> NearMiss {
        NearMiss {
            phrase,
            remedy: None,
            is_elsewhere: false,
            is_about_unit: false,
        }
    }

    pub(crate) fn elsewhere(phrase: Phrase) -> NearMiss {
        NearMiss {
            is_elsewhere: true,
            ..NearMiss::new(phrase)
        }
    }

    pub(crate) fn with(self, remedy: Option<Remedy>) -> NearMiss {
        NearMiss { remedy, ..self }
    }
}

impl Remedy {
    /// `None` if there is nothing to edit.
    pub(crate) fn new(title: String, edits: impl IntoIterator<Item = Edit>) -> Option<Remedy> {
        let edits: Vec<_> = edits.into_iter().collect();
        (!edits.is_empty()).then_some(Remedy { title, edits })
    }
}

impl Note {
    pub(crate) fn new(kind: NoteKind, span: Span, message: String) -> Note {
        Note {
            kind,
            span,
            message,
            remedies: Vec::new(),
            elements: Arc::default(),
        }
    }

    /// A note that gives a line to each cause, and offers the remedies of their near misses.
    pub(crate) fn about_elements(
        kind: NoteKind,
        span: Span,
        headline: String,
        elements: Failures,
    ) -> Note {
        let lines: Vec<_> = std::iter::once(headline).chain(elements.lines()).collect();
        Note {
            kind,
            span,
            message: lines.join("\n"),
            remedies: elements.remedies(),
            elements: elements.into(),
        }
    }
}

/// " (near miss: they have it in another set)"
fn aside(near_miss: Option<&Phrase>, elements: usize) -> String {
    match near_miss {
        None => String::new(),
        Some(Phrase::Plain(remark)) => format!(" (near miss: {remark})"),
        Some(phrase) => {
            format!(
                " (near miss: {} {})",
                if elements == 1 { "it" } else { "they" },
                phrase.said_of(elements)
            )
        }
    }
}

impl Cause {
    pub(crate) fn plain(found: Phrase, elements: Vec<Entity>) -> Cause {
        Cause {
            found,
            brief: None,
            near_miss: None,
            elements,
        }
    }

    fn near_phrase(&self) -> Option<&Phrase> {
        self.near_miss.as_ref().map(|near_miss| &near_miss.phrase)
    }

    /// Why one of its elements fails.
    pub fn reason(&self) -> String {
        self.found.said_of(1) + &aside(self.near_phrase(), 1)
    }

    /// "31 have no such property (near miss: they have it in another set)"
    pub fn sentence(&self) -> String {
        self.found.counted(self.elements.len()) + &aside(self.near_phrase(), self.elements.len())
    }
}

/// How many causes, and how many near misses, one message lists.
const SHOWN: usize = 4;

/// The causes that share one line of a message.
struct Line<'a> {
    found: Vec<&'a Phrase>,
    near_miss: Option<&'a Phrase>,
    elements: usize,
}

impl Failures {
    pub(crate) fn of_prohibited(elements: Vec<Entity>) -> Failures {
        Failures::from_causes(vec![Cause::plain(
            Phrase::Are("selected by a prohibited specification".into()),
            elements,
        )])
    }

    /// Joins the causes that say the same, as different records can, and puts the most frequent first.
    pub(crate) fn from_causes(mut causes: Vec<Cause>) -> Failures {
        fn words(cause: &Cause) -> (&Phrase, Option<&Phrase>) {
            (&cause.found, cause.near_phrase())
        }
        causes.retain(|cause| !cause.elements.is_empty());
        causes.sort_unstable_by(|a, b| (words(a), a.elements[0]).cmp(&(words(b), b.elements[0])));
        causes.dedup_by(|next, kept| {
            let is_same = words(next) == words(kept);
            if is_same {
                kept.elements.append(&mut next.elements);
            }
            is_same
        });
        causes.sort_by_key(|cause| Reverse(cause.elements.len()));
        Failures {
            count: causes.iter().map(|cause| cause.elements.len()).sum(),
            causes,
        }
    }

    /// Every element, cause by cause.
    pub fn elements(&self) -> impl Iterator<Item = Entity> {
        self.causes
            .iter()
            .flat_map(|cause| &cause.elements)
            .copied()
    }

    /// One line for each cause with its near miss, to stand below a line that names the facet.
    ///
    /// Values with the same near miss share a line, and the rarer causes are summed up in the last.
    pub fn lines(&self) -> Vec<String> {
        let (near, plain): (Vec<_>, Vec<_>) = self
            .all_lines()
            .into_iter()
            .partition(|line| line.near_miss.is_some());
        let (mut shown, mut rest) = (Vec::new(), Vec::new());
        for mut lines in [near, plain] {
            rest.extend(lines.split_off(if lines.len() > SHOWN + 1 {
                SHOWN
            } else {
                lines.len()
            }));
            shown.extend(lines);
        }
        shown.sort_by_key(|line| Reverse(line.elements));
        let write = |line: &Line| {
            Phrase::counted_together(&line.found, line.elements)
                + &aside(line.near_miss, line.elements)
        };
        let mut lines: Vec<_> = shown.iter().map(write).collect();
        if !rest.is_empty() {
            let others = Phrase::Have(counted(
                rest.iter().map(|line| line.found.len()).sum(),
                "other value",
            ));
            lines.push(others.counted(rest.iter().map(|line| line.elements).sum()));
        }
        lines
    }

    fn all_lines(&self) -> Vec<Line<'_>> {
        let mut lines: Vec<Line> = Vec::new();
        let mut by_near_miss = FxHashMap::default();
        for cause in &self.causes {
            let (found, near_miss) = (
                cause.brief.as_ref().unwrap_or(&cause.found),
                cause.near_phrase(),
            );
            let place = match near_miss {
                Some(phrase) => *by_near_miss
                    .entry((phrase, discriminant(found)))
                    .or_insert(lines.len()),
                None => lines.len(),
            };
            if place == lines.len() {
                lines.push(Line {
                    found: Vec::new(),
                    near_miss,
                    elements: 0,
                });
            }
            lines[place].found.push(found);
            lines[place].elements += cause.elements.len();
        }
        lines.sort_by_key(|line| Reverse(line.elements));
        lines
    }

    /// The failing element that comes first in the file.
    pub fn first(&self) -> Option<Entity> {
        self.elements().min()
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
        totals(
            self.causes
                .iter()
                .map(|cause| (&cause.found, cause.elements.len())),
        )
    }

    /// A line for each of the most frequent causes, and one for the rest.
    pub fn cause_lines(&self) -> Vec<String> {
        let found = self.found();
        let (shown, rest) = found.split_at(if found.len() > SHOWN + 1 {
            SHOWN
        } else {
            found.len()
        });
        let others = Phrase::Have(counted(rest.len(), "other value"));
        let rest = (!rest.is_empty())
            .then(|| others.counted(rest.iter().map(|(_, elements)| elements).sum()));
        shown
            .iter()
            .map(|(phrase, elements)| phrase.counted(*elements))
            .chain(rest)
            .collect()
    }

    /// A line for each of the most frequent near misses, apart from their causes.
    pub fn near_miss_lines(&self) -> Vec<String> {
        let near =
            totals(self.causes.iter().filter_map(|cause| {
                Some((&cause.near_miss.as_ref()?.phrase, cause.elements.len()))
            }));
        near.iter()
            .take(SHOWN)
            .map(|(phrase, elements)| format!("near miss: {}", phrase.counted(*elements)))
            .collect()
    }

    /// The distinct edits that the near misses offer.
    pub fn remedies(&self) -> Vec<Remedy> {
        let mut distinct = Vec::new();
        for remedy in self
            .causes
            .iter()
            .filter_map(|cause| cause.near_miss.as_ref()?.remedy.as_ref())
        {
            if distinct.len() < SHOWN && !distinct.contains(remedy) {
                distinct.push(remedy.clone());
            }
        }
        distinct
    }
}

/// Adds up the counts of equal things, and puts the most frequent first.
pub(crate) fn totals<T: std::hash::Hash + Ord>(
    counts: impl IntoIterator<Item = (T, usize)>,
) -> Vec<(T, usize)> {
    let mut sums = FxHashMap::<T, usize>::default();
    counts
        .into_iter()
        .for_each(|(thing, count)| *sums.entry(thing).or_default() += count);
    let mut sums: Vec<_> = sums.into_iter().collect();
    sums.sort_unstable_by(|a, b| b.1.cmp(&a.1).then_with(|| a.0.cmp(&b.0)));
    sums
}
