//! Shares a large piece of work among the processor's cores.

use std::num::NonZero;
use std::panic::resume_unwind;
use std::thread;

/// Below this many bytes of text, a thread costs more than it saves.
const MIN_SHARE: usize = 64 << 10;

/// Maps the items in their order. The threads are its own, as a shared pool may be busy with a
/// model, which an edit must not wait for.
pub(crate) fn map<T: Sync, R: Send>(
    items: &[T],
    size: impl Fn(&T) -> usize,
    work: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    let work_on = |share: &[T]| share.iter().map(&work).collect::<Vec<_>>();
    let shares = items.iter().map(size).sum::<usize>() / MIN_SHARE;
    if shares < 2 {
        return work_on(items);
    }
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let mut shares = items.chunks(items.len().div_ceil(shares.min(cores)));
    let own_share = shares.next().unwrap_or_default();
    thread::scope(|scope| {
        let others: Vec<_> = shares.map(|share| scope.spawn(|| work_on(share))).collect();
        let mut results = work_on(own_share);
        for other in others {
            results.extend(other.join().unwrap_or_else(|panic| resume_unwind(panic)));
        }
        results
    })
}
