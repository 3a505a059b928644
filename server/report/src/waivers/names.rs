//! Finds the specifications of one IDS by the names that rows give them.

use std::collections::BTreeMap;
use std::sync::{Mutex, OnceLock, PoisonError};

use ids_lint::Analysis;
use ids_spec::similar::suggestion;
use rustc_hash::FxHashMap;

use super::matching::specification_keys;

/// Remembers what it has worked out, so that a key does not go through all names again. It serves
/// one IDS, and only for as long as the names and identifiers there stay the same.
#[derive(Default)]
pub struct SpecificationNames {
    by_key: OnceLock<BTreeMap<String, Vec<Entry>>>,
    nearest: Mutex<FxHashMap<String, Option<Entry>>>,
}

/// A specification under one of its keys.
#[derive(Clone)]
pub(super) struct Entry {
    pub key: String,
    pub name: String,
    pub index: usize,
}

impl AsRef<str> for Entry {
    fn as_ref(&self) -> &str {
        &self.name
    }
}

impl SpecificationNames {
    pub(super) fn with_key(&self, key: &str, analysis: &Analysis) -> &[Entry] {
        self.by_key(analysis).get(key).map_or(&[], Vec::as_slice)
    }

    /// The specification that may be meant by a name which none has.
    pub(super) fn nearest(&self, name: &str, analysis: &Analysis) -> Option<Entry> {
        let mut known = self.nearest.lock().unwrap_or_else(PoisonError::into_inner);
        let search = || suggestion(name, self.by_key(analysis).values().flatten()).cloned();
        known.entry(name.into()).or_insert_with(search).clone()
    }

    fn by_key(&self, analysis: &Analysis) -> &BTreeMap<String, Vec<Entry>> {
        self.by_key.get_or_init(|| {
            let mut by_key = BTreeMap::<_, Vec<_>>::new();
            for (index, (_, audited)) in analysis.specifications().enumerate() {
                for key in specification_keys(&audited.specification) {
                    let name = audited.specification.name.clone();
                    let entries = by_key.entry(key.clone()).or_default();
                    entries.push(Entry { key, name, index });
                }
            }
            by_key
        })
    }
}
