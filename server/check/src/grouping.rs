//! Sorts and groups elements on all cores. A question is asked only once for each distinct key.

use ids_model::Entity;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::judge::Judge;

/// How many elements a thread takes at a time.
pub(crate) const CHUNK: usize = 4096;

/// Puts each element into the pile that `pile_of` names, and keeps their order.
pub(crate) fn sort_into<const PILES: usize>(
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
    groups.into_values().collect()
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
