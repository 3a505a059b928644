//! The loaded models. All documents that link one file share one copy of it.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ids_model::{CodePage, Model};
use ids_report::Extract;

use crate::files::Stamp;
use crate::reading::ReadFault;

/// The pause before a file that the system refused is tried again doubles up to so many ticks.
const LONGEST_PAUSE: u32 = 8;

/// A file by its real path, and the code page that it is read in.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ModelKey {
    pub path: PathBuf,
    pub code_page: Option<CodePage>,
}

/// Where a linked path leads, and what is there now.
pub(crate) struct Sighting {
    pub real_path: PathBuf,
    pub stamp: Option<Stamp>,
}

#[derive(Default)]
pub(crate) struct Models {
    /// The real path behind each linked one.
    real_paths: HashMap<PathBuf, PathBuf>,
    slots: HashMap<ModelKey, Slot>,
}

#[derive(Default)]
struct Slot {
    /// The last version that could be read.
    model: Option<Arc<Model>>,
    /// What is left of it, once it is let go.
    extract: Option<Arc<Extract>>,
    /// The file that this version came from.
    model_stamp: Option<Stamp>,
    fault: Option<String>,
    /// The file when it was last read, and when it was last looked at.
    read: Option<Stamp>,
    seen: Option<Stamp>,
    is_current: bool,
    is_loading: bool,
    /// `None` unless the system refused the file.
    retry: Option<Retry>,
}

/// Both count ticks.
#[derive(Clone, Copy)]
struct Retry {
    pause: u32,
    waited: u32,
}

impl Models {
    /// `None` until it is known where the path leads.
    pub fn key(&self, linked: &Path, code_page: Option<CodePage>) -> Option<ModelKey> {
        let path = self.real_paths.get(linked)?.clone();
        Some(ModelKey { path, code_page })
    }

    /// The last good model, and what is wrong with its file now.
    pub fn get(&self, key: &ModelKey) -> (Option<Arc<Model>>, Option<String>) {
        let Some(slot) = self.slots.get(key) else {
            return (None, None);
        };
        // An exporter may delete the file first. Its last model waits unseen for the next file.
        let is_gone = slot.fault.is_some() && slot.read.is_none();
        (slot.model.clone().filter(|_| !is_gone), slot.fault.clone())
    }

    /// The file as it was when the last good model was read.
    pub fn stamp(&self, key: &ModelKey) -> Option<Stamp> {
        self.slots.get(key)?.model_stamp
    }

    pub fn extract(&self, key: &ModelKey) -> Option<Arc<Extract>> {
        self.slots.get(key)?.extract.clone()
    }

    /// The models that are in memory.
    pub fn loaded(&self) -> Vec<(ModelKey, Arc<Model>)> {
        let loaded = |(key, slot): (&ModelKey, &Slot)| Some((key.clone(), slot.model.clone()?));
        self.slots.iter().filter_map(loaded).collect()
    }

    /// The model still counts as read, so it is not read again.
    pub fn let_go(&mut self, key: &ModelKey, extract: Arc<Extract>) {
        if let Some(slot) = self.slots.get_mut(key) {
            (slot.model, slot.extract) = (None, Some(extract));
        }
    }

    pub fn is_loading(&self, key: &ModelKey) -> bool {
        self.slots.get(key).is_some_and(|slot| slot.is_loading)
    }

    pub fn is_current(&self, key: &ModelKey) -> bool {
        self.slots.get(key).is_some_and(|slot| slot.is_current)
    }

    pub fn start_loading(&mut self, key: ModelKey) {
        let slot = self.slots.entry(key).or_default();
        slot.is_loading = true;
        slot.is_current = true;
    }

    /// `stamp` is that of the file which was read. A model that no one links any more is dropped.
    pub fn finish_loading(
        &mut self,
        key: &ModelKey,
        stamp: Option<Stamp>,
        loaded: Result<Arc<Model>, ReadFault>,
    ) {
        let Some(slot) = self.slots.get_mut(key) else {
            return;
        };
        slot.is_loading = false;
        slot.read = stamp;
        let last_pause = slot.retry.take().map_or(1, |retry| retry.pause);
        match loaded {
            Ok(model) => {
                slot.model = Some(model);
                slot.extract = None;
                slot.model_stamp = stamp;
                slot.fault = None;
            }
            Err(fault) => {
                slot.fault = Some(fault.message);
                slot.retry = fault.may_pass.then_some(Retry {
                    pause: LONGEST_PAUSE.min(last_pause * 2),
                    waited: 0,
                });
            }
        }
    }

    /// To let go of a file changes neither its size nor its time, so only trying shows it.
    pub fn tick(&mut self) {
        for slot in self.slots.values_mut().filter(|slot| !slot.is_loading) {
            if let Some(retry) = &mut slot.retry {
                retry.waited += 1;
                slot.is_current &= retry.waited < retry.pause;
            }
        }
    }

    pub fn outdate_all(&mut self) {
        for slot in self.slots.values_mut() {
            slot.is_current = false;
        }
    }

    /// Notes where the linked paths lead, and outdates the models whose files have changed.
    pub fn take_sightings(&mut self, sightings: BTreeMap<PathBuf, Sighting>) {
        let stamps: HashMap<_, _> = sightings
            .values()
            .map(|sighting| (&sighting.real_path, sighting.stamp))
            .collect();
        for (key, slot) in &mut self.slots {
            let Some(&stamp) = stamps.get(&key.path) else {
                continue;
            };
            // A file that is still growing is left until it rests.
            let is_at_rest = slot.seen == stamp;
            slot.seen = stamp;
            if is_at_rest && stamp != slot.read && !slot.is_loading {
                slot.is_current = false;
            }
        }
        let real_paths = sightings
            .into_iter()
            .map(|(linked, sighting)| (linked, sighting.real_path));
        self.real_paths = real_paths.collect();
    }

    pub fn keep_only(&mut self, used: &HashSet<ModelKey>) {
        self.slots.retain(|key, _| used.contains(key));
    }
}
