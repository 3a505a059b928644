//! Sorts and groups elements on all cores. A question is asked only once for each distinct key.

use ids_model::{Entity, Model};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::index::Filed;
use crate::judge::Judge;

/// How many elements a thread takes at a time.
pub(crate) const CHUNK: usize = 4096;

/// How many filed groups a thread takes at least.
const MIN_GROUPS: usize = 256;

/// The elements that a task is about.
#[derive(Clone, Copy)]
pub(crate) enum Among<'a> {
    Listed(&'a [Entity]),
    /// They are grouped by the judge's key already.
    Filed(&'a Filed),
}

impl Among<'_> {
    pub fn count(self) -> usize {
        match self {
            Among::Listed(elements) => elements.len(),
            Among::Filed(filed) => filed.count(),
        }
    }
}

/// Puts each element into the pile that `pile_of` names, and keeps their order.
/// Only elements that match, or strictly are a near miss, may have a pile.
pub(crate) fn sort_into<const PILES: usize>(
    model: &Model,
    judge: &impl Judge,
    among: Among,
    pile_of: impl Fn(Entity) -> Option<usize> + Sync,
) -> [Vec<Entity>; PILES] {
    match among {
        Among::Listed(elements) => sort_listed(judge, elements, pile_of),
        Among::Filed(filed) => sort_groups(model, filed.candidates(judge), pile_of),
    }
}

fn sort_groups<const PILES: usize>(
    model: &Model,
    groups: Vec<&[Entity]>,
    pile_of: impl Fn(Entity) -> Option<usize> + Sync,
) -> [Vec<Entity>; PILES] {
    let groups = groups.into_par_iter().with_min_len(MIN_GROUPS);
    let placed: Vec<_> = groups
        .filter_map(|group| Some((pile_of(group[0])?, group)))
        .collect();
    let mut piles = [const { Vec::new() }; PILES];
    for (pile, group) in placed {
        piles[pile].extend_from_slice(group);
    }
    for pile in &mut piles {
        pile.sort_by_key(|&element| (model.class_id(element), element));
    }
    piles
}

fn sort_listed<const PILES: usize>(
    judge: &impl Judge,
    elements: &[Entity],
    pile_of: impl Fn(Entity) -> Option<usize> + Sync,
) -> [Vec<Entity>; PILES] {
    let sort_chunk = |chunk: &[Entity]| {
        let mut piles = [const { Vec::new() }; PILES];
        let mut pile_by_key = FxHashMap::default();
        for &element in chunk {
            let key = judge.key(element);
            if let Some(pile) = *pile_by_key.entry(key).or_insert_with(|| pile_of(element)) {
                piles[pile].push(element);
            }
        }
        piles
    };
    let chunks: Vec<_> = elements.par_chunks(CHUNK).map(sort_chunk).collect();
    std::array::from_fn(|pile| {
        let parts = chunks.iter().map(|piles| &piles[pile]);
        parts.flatten().copied().collect()
    })
}

/// The wanted elements, in groups that have one key.
pub(crate) fn groups(
    judge: &impl Judge,
    among: Among,
    is_wanted: impl Fn(Entity) -> bool + Sync,
) -> Vec<Vec<Entity>> {
    match among {
        Among::Listed(elements) => group_listed(judge, elements, is_wanted),
        Among::Filed(filed) => {
            let groups = filed.groups().into_par_iter().with_min_len(MIN_GROUPS);
            let wanted = groups.filter(|group| is_wanted(group[0]));
            wanted.map(<[Entity]>::to_vec).collect()
        }
    }
}

fn group_listed(
    judge: &impl Judge,
    elements: &[Entity],
    is_wanted: impl Fn(Entity) -> bool + Sync,
) -> Vec<Vec<Entity>> {
    let chunks: Vec<_> = elements
        .par_chunks(CHUNK)
        .map(|chunk| group_chunk(judge, chunk, &is_wanted))
        .collect();
    let mut groups = FxHashMap::<_, Vec<Entity>>::default();
    for (key, group) in chunks.into_iter().flatten() {
        let merged = groups.entry(key).or_default();
        if merged.is_empty() {
            *merged = group;
        } else {
            merged.extend(group);
        }
    }
    // In the order of the file, the records that explain them are fetched much faster.
    let mut groups = Vec::from_iter(groups.into_values());
    groups.sort_by_cached_key(|group| group[0]);
    groups
}

fn group_chunk<J: Judge>(
    judge: &J,
    chunk: &[Entity],
    is_wanted: impl Fn(Entity) -> bool,
) -> Vec<(J::Key, Vec<Entity>)> {
    // A key whose elements are not wanted is remembered too, with no group.
    let mut groups = FxHashMap::default();
    for &element in chunk {
        let new_group = || is_wanted(element).then(Vec::new);
        if let Some(group) = groups.entry(judge.key(element)).or_insert_with(new_group) {
            group.push(element);
        }
    }
    groups
        .into_iter()
        .filter_map(|(key, group)| Some((key, group?)))
        .collect()
}
