//! Runs one facet over many elements. Those that have the same thing in its place are judged and explained once.

use ids_model::Entity;
use ids_spec::Cardinality;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::case::Case;
use crate::judge::{Found, Inquiry, Judge, Match, Task};
use crate::outcome::{Cause, Failures, NearMiss};

/// How many elements a thread takes at a time.
const CHUNK: usize = 4096;

/// Keeps the elements that match.
pub(crate) struct Filter<'a>(pub &'a [Entity]);

impl Task for Filter<'_> {
    type Output = Vec<Entity>;

    fn run(self, judge: impl Judge) -> Vec<Entity> {
        let [matching] = sort_into(&judge, self.0, |element| {
            (judge.compare(element) == Match::Yes).then_some(0)
        });
        matching
    }
}

/// Keeps the elements that match, and apart from them those that nearly do.
pub(crate) struct Sift<'a>(pub Case<'a>, pub &'a [Entity]);

impl Task for Sift<'_> {
    type Output = [Vec<Entity>; 2];

    fn run(self, judge: impl Judge) -> [Vec<Entity>; 2] {
        let Sift(case, elements) = self;
        let inquiry = Inquiry {
            case,
            is_strict: true,
            others_match: false,
        };
        sort_into(&judge, elements, |element| match judge.compare(element) {
            Match::Yes => Some(0),
            _ => judge.near_miss(element, inquiry).map(|_| 1),
        })
    }
}

/// Finds the elements that fail a facet with this cardinality, and says why.
pub(crate) struct Explain<'a>(pub Case<'a>, pub &'a [Entity], pub Cardinality);

impl Task for Explain<'_> {
    type Output = Failures;

    fn run(self, judge: impl Judge) -> Failures {
        let Explain(case, elements, cardinality) = self;
        let failing = groups(&judge, elements, |element| match cardinality {
            Cardinality::Required => judge.compare(element) != Match::Yes,
            Cardinality::Optional => judge.compare(element) == Match::Other,
            Cardinality::Prohibited => judge.is_forbidden(element),
        });
        let others_match = failing.iter().map(Vec::len).sum::<usize>() < elements.len();
        let inquiry = Inquiry {
            case,
            is_strict: false,
            others_match,
        };
        by_cause(failing, |element| {
            let near_miss =
                (cardinality != Cardinality::Prohibited).then(|| judge.near_miss(element, inquiry));
            Some((judge.found(element), near_miss.flatten()))
        })
    }
}

/// Says what nearly selects elements that a facet leaves out, and drops those that are no near miss after all.
pub(crate) struct ExplainLeftOut<'a>(pub Inquiry<'a>, pub &'a [Entity]);

impl Task for ExplainLeftOut<'_> {
    type Output = Failures;

    fn run(self, judge: impl Judge) -> Failures {
        let ExplainLeftOut(inquiry, elements) = self;
        by_cause(groups(&judge, elements, |_| true), |element| {
            let near_miss = judge.near_miss(element, inquiry)?;
            Some((judge.found(element), Some(near_miss)))
        })
    }
}

/// Says what each element has, whether it passes or not.
pub(crate) struct Survey<'a>(pub &'a [Entity]);

impl Task for Survey<'_> {
    type Output = Failures;

    fn run(self, judge: impl Judge) -> Failures {
        by_cause(groups(&judge, self.0, |_| true), |element| {
            Some((judge.found(element), None))
        })
    }
}

/// Finds the elements whose result rests on a guess. The elements are asked for only if there can be such.
pub(crate) struct Doubt<F>(pub F);

impl<F: FnOnce() -> Vec<Entity>> Task for Doubt<F> {
    type Output = Failures;

    fn run(self, judge: impl Judge) -> Failures {
        if !judge.may_doubt() {
            return Failures::default();
        }
        let doubtful = groups(&judge, &self.0(), |element| judge.doubt(element).is_some());
        by_cause(doubtful, |element| {
            Some((judge.doubt(element)?.into(), None))
        })
    }
}

/// Puts each element into the pile that `pile_of` names, and keeps their order.
fn sort_into<const PILES: usize>(
    judge: &impl Judge,
    elements: &[Entity],
    pile_of: impl Fn(Entity) -> Option<usize> + Sync,
) -> [Vec<Entity>; PILES] {
    let sort_chunk = |chunk: &[Entity]| {
        let mut piles = [const { Vec::new() }; PILES];
        let mut known = FxHashMap::default();
        for &element in chunk {
            if let Some(pile) = *known
                .entry(judge.key(element))
                .or_insert_with(|| pile_of(element))
            {
                piles[pile].push(element);
            }
        }
        piles
    };
    let chunks: Vec<_> = elements.par_chunks(CHUNK).map(sort_chunk).collect();
    std::array::from_fn(|pile| {
        chunks
            .iter()
            .flat_map(|piles| &piles[pile])
            .copied()
            .collect()
    })
}

/// The wanted elements, in groups that have one key.
fn groups(
    judge: &impl Judge,
    elements: &[Entity],
    is_wanted: impl Fn(Entity) -> bool + Sync,
) -> Vec<Vec<Entity>> {
    let group_chunk = |chunk: &[Entity]| {
        let mut groups = FxHashMap::default();
        for &element in chunk {
            if let Some(group) = groups
                .entry(judge.key(element))
                .or_insert_with(|| is_wanted(element).then(Vec::new))
            {
                group.push(element);
            }
        }
        groups
            .into_iter()
            .filter_map(|(key, group)| Some((key, group?)))
            .collect::<Vec<_>>()
    };
    let chunks: Vec<_> = elements.par_chunks(CHUNK).map(group_chunk).collect();
    let mut groups = FxHashMap::<_, Vec<Entity>>::default();
    for (key, group) in chunks.into_iter().flatten() {
        let all = groups.entry(key).or_default();
        if all.is_empty() {
            *all = group
        } else {
            all.extend(group)
        }
    }
    groups.into_values().collect()
}

/// Explains each group by its first element.
fn by_cause(
    groups: Vec<Vec<Entity>>,
    explain: impl Fn(Entity) -> Option<(Found, Option<NearMiss>)> + Sync,
) -> Failures {
    let cause = |elements: Vec<Entity>| {
        let (Found { phrase, brief }, near_miss) = explain(elements[0])?;
        Some(Cause {
            found: phrase,
            brief,
            near_miss,
            elements,
        })
    };
    Failures::from_causes(
        groups
            .into_par_iter()
            .with_min_len(32)
            .filter_map(cause)
            .collect(),
    )
}
