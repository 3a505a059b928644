//! The workspace at one moment. It is cheap to take, and later changes leave it as it is.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ids_model::{Model, Options};
use ids_report::Stop;

use crate::document::{Document, DocumentId};
use crate::files::Files;
use crate::jobs::Progress;
use crate::linking::{self, SettingsWithLink};
use crate::project::Project;
use crate::settings::Settings;
use crate::{reading, sentences};

#[derive(Clone)]
pub struct Snapshot {
    pub(crate) files: Arc<dyn Files>,
    pub(crate) settings: Arc<Settings>,
    pub(crate) documents: BTreeMap<DocumentId, Arc<Document>>,
}

impl Snapshot {
    pub fn document(&self, id: &DocumentId) -> Option<&Document> {
        self.documents.get(id).map(Arc::as_ref)
    }

    /// In the order of their names.
    pub fn documents(&self) -> impl Iterator<Item = &Document> {
        self.documents.values().map(Arc::as_ref)
    }

    /// The faults of all documents' dictionaries and waivers, each once.
    pub fn input_faults(&self) -> Vec<Stop> {
        let mut faults = Vec::new();
        for fault in self.documents().flat_map(Document::input_faults_in_full) {
            let fault = Stop::new(
                &self.settings.shorten(Path::new(&fault.path)),
                &fault.reason,
            );
            if !faults.contains(&fault) {
                faults.push(fault);
            }
        }
        faults
    }

    /// The folders that are open in the editor.
    pub fn folders(&self) -> &[PathBuf] {
        &self.settings.folders
    }

    /// The loaded model that a document links by this path.
    pub fn model_at(&self, path: &Path) -> Option<&Model> {
        let all = self.documents().flat_map(|document| &document.linked);
        let mut at_path = all.filter(|linked| linked.link.target.as_deref() == Ok(path));
        at_path.find_map(|linked| linked.model.as_deref())
    }

    /// How the IDS at a path would write a link to a model. `None` if only its project's settings
    /// may name the model, because it lies on a network share.
    pub fn href(&self, ids: Option<&Path>, model: &Path) -> Option<String> {
        linking::href(&*self.files, ids, model)
    }

    /// The settings of the IDS at a path, with a link to a model added.
    pub fn link_in_settings(&self, ids: &Path, model: &Path) -> Result<SettingsWithLink, String> {
        linking::in_settings(&*self.files, ids, model)
    }

    /// The same for an open document. It is refused where the link would have no effect.
    pub fn link_document_in_settings(
        &self,
        document: &Document,
        model: &Path,
    ) -> Result<SettingsWithLink, String> {
        let Some(ids) = &document.path else {
            return Err(sentences::SAVE_BEFORE_LINKING_SHARE.into());
        };
        if !document.written_links().is_empty() {
            return Err(sentences::OWN_LINKS_HIDE_SHARE.into());
        }
        self.link_in_settings(ids, model)
    }

    /// Reads a model that need not be linked, and drafts an IDS from it.
    pub fn draft(
        &self,
        model: &Path,
        project: &Project,
        href: Option<&str>,
        progress: Progress,
    ) -> Result<String, String> {
        let options = Options {
            progress,
            ..Options::default()
        };
        let read = reading::read_model(&*self.files, model, project.code_page, &options)
            .map_err(|fault| fault.message)?;
        let title = model.file_stem().unwrap_or_default().to_string_lossy();
        Ok(ids_ide::draft(&read, &title, href))
    }
}
