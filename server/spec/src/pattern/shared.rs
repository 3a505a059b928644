//! Lets all uses of a source share one value, for as long as any of them lasts.

use std::sync::Arc;

use rustc_hash::FxHashMap;

/// Those that are no longer in use are dropped whenever so many bytes have been added.
const SWEEP_AFTER: usize = 16 << 20;

pub(super) struct Shared<T> {
    by_source: FxHashMap<String, Arc<T>>,
    added_size: usize,
}

impl<T> Default for Shared<T> {
    fn default() -> Shared<T> {
        Shared {
            by_source: FxHashMap::default(),
            added_size: 0,
        }
    }
}

impl<T> Shared<T> {
    pub fn get(&self, source: &str) -> Option<Arc<T>> {
        self.by_source.get(source).cloned()
    }

    /// Gives the value that another thread has added meanwhile, if there is one.
    pub fn add(&mut self, source: &str, value: T, size: usize) -> Arc<T> {
        self.added_size += size;
        if self.added_size > SWEEP_AFTER {
            self.by_source.retain(|_, it| Arc::strong_count(it) > 1);
            self.added_size = size;
        }
        let entry = self.by_source.entry(source.into());
        entry.or_insert_with(|| Arc::new(value)).clone()
    }
}
