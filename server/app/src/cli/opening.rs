//! Opens the files that a command names in a workspace.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use ids_sheet::is_spreadsheet;
use ids_workspace::{Change, DocumentId, Files, ModelChoice, Section, Settings, Source, Workspace};

use crate::disk::Disk;
use crate::sentences::cli as sentences;

/// `models` replace those that the files link, if they are given.
pub(super) fn workspace(models: Option<Vec<PathBuf>>) -> Workspace {
    Workspace::new(Arc::new(Disk), settings(models))
}

pub(super) fn settings(models: Option<Vec<PathBuf>>) -> Settings {
    Settings {
        general: Section {
            models: models.map_or(ModelChoice::Linked, ModelChoice::Exactly),
            ..Section::default()
        },
        working_folder: std::env::current_dir()
            .ok()
            .map(|folder| Disk.resolve(&folder)),
        ..Settings::default()
    }
}

/// An IDS gives one source, and a spreadsheet one for each IDS that it stands for.
pub(super) fn read(workspace: &mut Workspace, path: &Path) -> Result<Vec<Source>, String> {
    let project = workspace.project_of(Some(path));
    if let Some(fault) = &project.fault {
        return Err(sentences::faulty_settings(fault));
    }
    if is_spreadsheet(path) {
        return workspace.sources_of_spreadsheet(path, project);
    }
    Ok(vec![workspace.source_of_file(path, project)?])
}

pub(super) fn open(
    workspace: &mut Workspace,
    path: &Path,
    sources: Vec<Source>,
) -> Vec<DocumentId> {
    let mut ids = Vec::new();
    for (index, source) in sources.into_iter().enumerate() {
        // Unlike `display`, this keeps apart two names that are not Unicode.
        let id = DocumentId::new(&format!("{path:?} {index}"));
        workspace.apply(Change::Open {
            id: id.clone(),
            version: 0,
            source: Box::new(source),
        });
        ids.push(id);
    }
    ids
}
