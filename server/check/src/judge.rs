//! Runs one facet over many elements. Those that have the same thing in its place are judged and explained once.

use std::hash::Hash;

use ids_model::Entity;
use ids_spec::Cardinality;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::{Cause, Failures, NearMiss, Phrase};

/// How many elements a thread takes at a time.
const CHUNK: usize = 4096;

/// How an element stands to a facet, whatever its cardinality.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Match {
    /// It has nothing there.
    Absent,
    /// It has something there that says nothing, or only a part of what is asked.
    Hollow,
    /// It has another value.
    Other,
    Yes,
}

pub(crate) trait Judge: Sync {
    /// A cheap stand-in for all that the methods below look at in an element.
    type Key: Hash + Eq + Send;

    fn key(&self, element: Entity) -> Self::Key;

    fn compare(&self, element: Entity) -> Match;

    /// Whether the element has what a prohibited facet forbids.
    fn is_forbidden(&self, element: Entity) -> bool {
        self.compare(element) == Match::Yes
    }

    fn found(&self, element: Entity) -> Phrase;

    fn near_miss(&self, element: Entity) -> Option<NearMiss>;
}

/// What can be done with any judge.
pub(crate) trait Task {
    type Output;

    fn run(self, judge: impl Judge) -> Self::Output;
}

fn passes(judge: &impl Judge, cardinality: Cardinality, element: Entity) -> bool {
    match cardinality {
        Cardinality::Required => judge.compare(element) == Match::Yes,
        Cardinality::Optional => judge.compare(element) != Match::Other,
        Cardinality::Prohibited => !judge.is_forbidden(element),
    }
}

/// The elements that match.
pub(crate) struct Filter<'a>(pub &'a [Entity]);

impl Task for Filter<'_> {
    type Output = Vec<Entity>;

    fn run(self, judge: impl Judge) -> Vec<Entity> {
        let filter = |chunk: &[Entity]| {
            let mut known = FxHashMap::default();
            let mut matches =
                |element| *known.entry(judge.key(element)).or_insert_with(|| judge.compare(element) == Match::Yes);
            chunk.iter().copied().filter(|&element| matches(element)).collect::<Vec<_>>()
        };
        self.0.par_chunks(CHUNK).map(filter).collect::<Vec<_>>().concat()
    }
}

/// The elements that fail with this cardinality, or all of them if there is none, by what they have.
pub(crate) struct Explain<'a>(pub &'a [Entity], pub Option<Cardinality>);

impl Task for Explain<'_> {
    type Output = Failures;

    fn run(self, judge: impl Judge) -> Failures {
        let Explain(elements, cardinality) = self;
        let group = |chunk: &[Entity]| {
            let mut groups = FxHashMap::default();
            for &element in chunk {
                let fails = || cardinality.is_none_or(|cardinality| !passes(&judge, cardinality, element));
                if let Some(group) = groups.entry(judge.key(element)).or_insert_with(|| fails().then(Vec::new)) {
                    group.push(element);
                }
            }
            groups.into_iter().filter_map(|(key, group)| Some((key, group?))).collect::<Vec<_>>()
        };
        let mut groups = FxHashMap::<_, Vec<Entity>>::default();
        for (key, group) in elements.par_chunks(CHUNK).map(group).collect::<Vec<_>>().into_iter().flatten() {
            merge(groups.entry(key).or_default(), group);
        }
        let count = groups.values().map(Vec::len).sum();

        let wants_near_misses = cardinality.is_some_and(|cardinality| cardinality != Cardinality::Prohibited);
        let explain = |group: Vec<Entity>| {
            let near_miss = wants_near_misses.then(|| judge.near_miss(group[0])).flatten();
            let near_miss = near_miss.filter(|near| !near.is_refuted_by_a_pass || count == elements.len());
            Cause { found: judge.found(group[0]), near_miss, elements: group }
        };
        let mut causes: Vec<_> =
            groups.into_values().collect::<Vec<_>>().into_par_iter().with_min_len(32).map(explain).collect();

        // Different records can say the same.
        fn words(cause: &Cause) -> (&Phrase, Option<&Phrase>) {
            (&cause.found, cause.near_miss.as_ref().map(|near| &near.phrase))
        }
        causes.sort_unstable_by(|a, b| (words(a), a.elements[0]).cmp(&(words(b), b.elements[0])));
        causes.dedup_by(|next, kept| {
            let is_same = words(next) == words(kept);
            if is_same {
                merge(&mut kept.elements, std::mem::take(&mut next.elements));
            }
            is_same
        });
        causes.sort_by_key(|cause| std::cmp::Reverse(cause.elements.len()));
        Failures { count, causes }
    }
}

fn merge(group: &mut Vec<Entity>, more: Vec<Entity>) {
    if group.is_empty() { *group = more } else { group.extend(more) }
}
