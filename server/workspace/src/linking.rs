//! Where a new link to a model is written: into the IDS, or into its project's settings.

use std::path::{Path, PathBuf};

use crate::files::Files;
use crate::project::Project;
use crate::{reading, sentences, settings_file};

/// The settings file with a link added, for a door to write.
pub struct SettingsWithLink {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
}

/// How an IDS writes the path of a model: from its own folder, or in full for another drive.
/// `None` if that would name a network share, which an IDS may not.
pub(crate) fn href(files: &dyn Files, ids: Option<&Path>, model: &Path) -> Option<String> {
    let model = files.resolve(model);
    let relative = ids.and_then(|ids| ids_paths::relative(&folder_of(files, ids), &model));
    let href = relative.unwrap_or_else(|| ids_paths::with_slashes(&model));
    (!ids_paths::names_share(&href)).then_some(href)
}

/// The link goes into the settings file that the IDS has, or else into a new one beside it.
pub(crate) fn in_settings(
    files: &dyn Files,
    ids: &Path,
    model: &Path,
) -> Result<SettingsWithLink, String> {
    let project = Project::of(files, Some(ids), &[]);
    if let Some(fault) = &project.fault {
        return Err(fault.clone());
    }
    let (path, old_bytes) = settings_of(files, &project, ids)?;

    let model = files.resolve(model);
    let linked = project.models_for(files, ids);
    if linked.iter().any(|known| files.resolve(known) == model) {
        let bytes = old_bytes;
        return Ok(SettingsWithLink { path, bytes });
    }

    let ids = files.resolve(ids);
    let ids = folder_of(files, &ids).join(ids.file_name().unwrap_or_default());
    let ids = ids_paths::relative(path.parent().unwrap_or(&path), &ids)
        .ok_or_else(|| sentences::about_file(&path, sentences::SETTINGS_ON_OTHER_DRIVE))?;
    let bytes = settings_file::with_link(&old_bytes, &ids, &ids_paths::with_slashes(&model))
        .map_err(|fault| sentences::about_file(&path, fault))?;
    Ok(SettingsWithLink { path, bytes })
}

/// The path and the content of the settings file that an IDS has, or of a new one beside it.
pub(crate) fn settings_of(
    files: &dyn Files,
    project: &Project,
    ids: &Path,
) -> Result<(PathBuf, Vec<u8>), String> {
    let Some(path) = &project.path else {
        let path = folder_of(files, ids).join(settings_file::FILE_NAME);
        return Ok((path, Vec::new()));
    };
    let read = reading::read_bytes(files, path);
    let bytes = read.map_err(|error| sentences::about_file(path, error))?;
    Ok((path.clone(), bytes))
}

/// The file need not exist yet, so its folder is resolved on its own.
fn folder_of(files: &dyn Files, ids: &Path) -> PathBuf {
    files.resolve(files.resolve(ids).parent().unwrap_or(ids))
}
