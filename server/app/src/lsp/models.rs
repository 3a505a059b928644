//! The loaded models. All documents that link one file share one copy of it.

use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ids_lint::Audited;
use ids_model::{CodePage, Model, Options};

use super::session::Session;
use crate::files::{self, Stamp};
use crate::links::geometry_needed;

#[derive(Default)]
pub(super) struct Models {
    /// The real path behind each linked one.
    pub real_paths: HashMap<PathBuf, PathBuf>,
    pub slots: HashMap<PathBuf, Slot>,
}

#[derive(Default)]
pub(super) struct Slot {
    pub model: Option<Arc<Model>>,
    pub fault: Option<String>,
    /// An exporter may delete the file first, so its last good model is kept, though not shown until a file is there.
    pub is_gone: bool,
    pub is_loading: bool,
    /// The file when it was last read, or `None` if it is to be read now.
    pub read: Option<Stamp>,
    /// The file at the watcher's last look.
    pub seen: Stamp,
    /// The code page that it was last read in.
    pub code_page: Option<CodePage>,
}

impl Models {
    /// The last good model at a linked path, and what is wrong with the file now.
    pub fn get(&self, path: &Path) -> (Option<Arc<Model>>, Option<String>) {
        let slot = self
            .real_paths
            .get(path)
            .and_then(|real| self.slots.get(real));
        slot.map_or((None, None), |slot| {
            (
                slot.model.clone().filter(|_| !slot.is_gone),
                slot.fault.clone(),
            )
        })
    }
}

/// Reads a model on a thread of its own, with the geometry that these specifications ask about.
pub(super) fn load(
    session: Arc<Session>,
    path: PathBuf,
    code_page: Option<CodePage>,
    users: Vec<Arc<Audited>>,
) {
    std::thread::spawn(move || {
        let progress = session.outbox.progress(format!(
            "Reading {}",
            path.file_name().unwrap_or_default().to_string_lossy()
        ));
        let options = Options {
            geometry: &|version| geometry_needed(&users, version),
            progress: &|read, total| _ = progress.send((read * 100 / total.max(1)).min(100) as u32),
            ..Options::default()
        };
        let loaded = catch_unwind(AssertUnwindSafe(|| {
            files::load_model(&path, code_page, &options)
        }))
        .unwrap_or(Err("the reader failed".into()));
        let is_gone = files::stamp(&path).is_none();
        let mut state = session.state();
        let Some(slot) = state.models.slots.get_mut(&path) else {
            return;
        };
        (slot.is_loading, slot.is_gone) = (false, is_gone && loaded.is_err());
        // The old model is freed after the lock, at the end of this block.
        let _old = match loaded {
            Ok(model) => (slot.model.replace(Arc::new(model)), slot.fault.take()),
            Err(fault) => (None, slot.fault.replace(fault)),
        };
        session.renew(state);
    });
}
