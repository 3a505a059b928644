//! Decides which work is due: a look at the files, a model to read, or specifications to check.

use std::sync::Arc;

use ids_lint::Audited;
use ids_model::Model;

use crate::document::{Document, Linked};
use crate::jobs::{Work, geometry_needed};
use crate::models::{ModelKey, Models};
use crate::project::Project;
use crate::snapshot::Snapshot;

/// One look and one check run at a time, so that each starts from the newest state.
#[derive(Default)]
pub(crate) struct Schedule {
    /// How many specifications one job checks, or `None` for all of a document's.
    pub batch: Option<usize>,
    due_look: Look,
    is_looking: bool,
    is_checking: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Look {
    #[default]
    None,
    AtModels,
    /// At the settings files too.
    AtEverything,
}

impl Schedule {
    pub fn look_at_models(&mut self) {
        self.due_look = self.due_look.max(Look::AtModels);
    }

    pub fn look_at_everything(&mut self) {
        self.due_look = Look::AtEverything;
    }

    pub fn finish_looking(&mut self) {
        self.is_looking = false;
    }

    pub fn finish_checking(&mut self) {
        self.is_checking = false;
    }

    /// Whether a batch of this size was full, and another one for the document follows.
    pub fn continues_with(&self, document: &Document, checked: usize) -> bool {
        Some(checked) == self.batch && self.check_in(document).is_some()
    }

    pub fn next(
        &mut self,
        now: &Snapshot,
        projects: &[Arc<Project>],
        models: &mut Models,
    ) -> Option<Work> {
        self.next_look(now, projects)
            .or_else(|| self.next_check(now))
            .or_else(|| next_load(now, models))
    }

    fn next_look(&mut self, now: &Snapshot, projects: &[Arc<Project>]) -> Option<Work> {
        if self.is_looking || self.due_look == Look::None {
            return None;
        }
        self.is_looking = true;
        let with_settings = std::mem::take(&mut self.due_look) == Look::AtEverything;
        let saved = |document: &Document| Some((document.id.clone(), document.path.clone()?));
        let all_linked = now.documents().flat_map(|document| &document.linked);
        Some(Work::Look {
            documents: now
                .documents()
                .filter(|_| with_settings)
                .filter_map(saved)
                .collect(),
            known: projects.to_vec(),
            linked: all_linked
                .filter_map(|linked| linked.link.target.clone().ok())
                .collect(),
        })
    }

    fn next_check(&mut self, now: &Snapshot) -> Option<Work> {
        if self.is_checking {
            return None;
        }
        let work = now
            .documents()
            .find_map(|document| self.check_in(document))?;
        self.is_checking = true;
        Some(work)
    }

    fn check_in(&self, document: &Document) -> Option<Work> {
        document.linked.iter().find_map(|linked| {
            let model = linked.model.as_ref()?;
            // One that asks about left-out geometry waits until the model is read with it.
            let ready = document
                .unchecked(linked)
                .filter(|audited| !lacks_geometry(model, audited));
            let specifications: Vec<_> = ready
                .take(self.batch.unwrap_or(usize::MAX))
                .cloned()
                .collect();
            (!specifications.is_empty()).then(|| Work::Check {
                document: document.id.clone(),
                model: model.clone(),
                file_name: document.file_name(),
                dialect: document.analysis.dialect().clone(),
                waivers: document.waivers.clone(),
                specifications,
            })
        })
    }
}

fn next_load(now: &Snapshot, models: &mut Models) -> Option<Work> {
    let key = now.documents().find_map(|document| {
        document
            .linked
            .iter()
            .find_map(|linked| model_to_read(document, linked, models))
    })?;
    models.start_loading(key.clone());

    let uses_it = |document: &&Document| {
        document
            .linked
            .iter()
            .any(|linked| linked.key.as_ref() == Some(key))
    };
    let specifications = now
        .documents()
        .filter(uses_it)
        .flat_map(|document| document.analysis.specifications());
    let users = specifications.map(|(_, audited)| audited.clone()).collect();
    Some(Work::Load {
        key: key.clone(),
        users,
    })
}

fn model_to_read<'a>(
    document: &Document,
    linked: &'a Linked,
    models: &Models,
) -> Option<&'a ModelKey> {
    let key = linked.key.as_ref().filter(|key| !models.is_loading(key))?;
    // A file that cannot be read now would not yield the geometry either.
    let readable = linked.model.as_ref().filter(|_| linked.fault.is_none());
    let is_too_lean = |model: &Arc<Model>| {
        document
            .unchecked(linked)
            .any(|audited| lacks_geometry(model, audited))
    };
    (!models.is_current(key) || readable.is_some_and(is_too_lean)).then_some(key)
}

fn lacks_geometry(model: &Model, audited: &Arc<Audited>) -> bool {
    !(geometry_needed([audited], model.version()) & model.left_out()).is_empty()
}
