//! What the editor or the command line sets. It comes before a project's own settings.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ids_lint::Levels;

use crate::waiver_file::WaiverFile;

#[derive(Clone, Default)]
pub struct Settings {
    /// The folders that are open in the editor.
    pub folders: Vec<PathBuf>,
    pub general: Section,
    /// Only for the folders whose settings differ from the general ones.
    pub of_folders: HashMap<PathBuf, Section>,
    /// A project's models are named from this folder, where they lie below it.
    pub working_folder: Option<PathBuf>,
    /// These replace the waivers of every project.
    pub waivers: Option<Arc<WaiverFile>>,
}

#[derive(Clone, Default)]
pub struct Section {
    pub models: ModelChoice,
    pub levels: Levels,
}

/// Which models a document is checked against.
#[derive(Clone, Default)]
pub enum ModelChoice {
    /// Those that it links itself, or else those that its project links it to.
    #[default]
    Linked,
    /// These, counted from the document's workspace folder, or else from its own.
    InFolder(Vec<String>),
    /// Just these, even if there are none.
    Exactly(Vec<PathBuf>),
}

impl Settings {
    pub(crate) fn levels_for(&self, document: Option<&Path>) -> &Levels {
        &self.section_for(document).levels
    }

    /// `None` if the choice is left to the document.
    pub(crate) fn models_for(&self, document: Option<&Path>) -> Option<Vec<PathBuf>> {
        match &self.section_for(document).models {
            ModelChoice::Linked => None,
            ModelChoice::Exactly(paths) => Some(paths.clone()),
            ModelChoice::InFolder(paths) => {
                let folder = self.folder_around(document).or(self.folders.first());
                let base = folder
                    .map(PathBuf::as_path)
                    .or(document.and_then(Path::parent));
                let base = base.unwrap_or(Path::new(""));
                Some(
                    paths
                        .iter()
                        .map(|path| base.join(ids_paths::from_written(path)))
                        .collect(),
                )
            }
        }
    }

    pub(crate) fn shorten(&self, path: &Path) -> PathBuf {
        let below = self
            .working_folder
            .as_ref()
            .and_then(|folder| ids_paths::below(folder, path));
        below.unwrap_or_else(|| path.into())
    }

    fn section_for(&self, document: Option<&Path>) -> &Section {
        let of_folder = self
            .folder_around(document)
            .and_then(|folder| self.of_folders.get(folder));
        of_folder.unwrap_or(&self.general)
    }

    /// The innermost one. A document that is not saved yet is in none.
    fn folder_around(&self, document: Option<&Path>) -> Option<&PathBuf> {
        let document = document?;
        self.folders
            .iter()
            .filter(|folder| ids_paths::below(folder, document).is_some())
            .max_by_key(|folder| folder.components().count())
    }
}
