//! Adds up how often things occur.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// Adds up the counts of equal things, and puts the most frequent first.
pub(crate) fn totals<T: Hash + Ord>(
    counts: impl IntoIterator<Item = (T, usize)>,
) -> Vec<(T, usize)> {
    let mut sums = FxHashMap::<T, usize>::default();
    counts.into_iter().for_each(|(thing, count)| {
        *sums.entry(thing).or_default() += count;
    });
    let mut sums: Vec<_> = sums.into_iter().collect();
    sums.sort_unstable_by(|(left, left_count), (right, right_count)| {
        right_count.cmp(left_count).then_with(|| left.cmp(right))
    });
    sums
}
