//! Turns the paths on the command line, which may be folders or patterns, into IDS files and
//! models.

use std::path::{Path, PathBuf};

use ids_report::Stop;
use ids_workspace::patterns::{self, Wildcards, is_lock_file};

use crate::disk::search::{self, distinct, is_ids, is_model};
use crate::disk::{Disk, real};
use crate::sentences::cli as sentences;
use crate::sentences::files::NO_SUCH_FILE;

/// What `check` is asked to work on.
pub(super) struct Inputs {
    pub ids_files: Vec<PathBuf>,
    /// `None` if no model is asked for, so that the linked ones count.
    pub models: Option<Vec<PathBuf>>,
    /// The paths that stand for nothing.
    pub stops: Vec<Stop>,
}

/// What a path is meant to name.
#[derive(Clone, Copy)]
enum Wanted {
    Ids,
    Model,
    /// A folder is still searched for IDS files only, as they link the models in it.
    Either,
}

impl Inputs {
    /// `paths` may name IDS files and models. If all are models, the IDS files are those of the
    /// working folder.
    pub fn find(paths: &[PathBuf], model_paths: &[PathBuf]) -> Inputs {
        let mut stops = Vec::new();
        let mut models = expand_all(model_paths, Wanted::Model, &mut stops);
        let mut ids_files = Vec::new();
        let mut are_all_models = true;
        for path in paths {
            let found = expand_all(std::slice::from_ref(path), Wanted::Either, &mut stops);
            are_all_models &= if found.is_empty() {
                is_model(path)
            } else {
                found.iter().all(|file| is_model(file))
            };
            for file in found {
                if is_model(&file) {
                    models.push(file)
                } else {
                    ids_files.push(file)
                }
            }
        }
        if are_all_models {
            ids_files = expand_all(&[".".into()], Wanted::Ids, &mut stops);
        }
        // Where the models asked for are not found, the linked ones must not pass in their place.
        let asks_for_models = !models.is_empty()
            || !model_paths.is_empty()
            || paths.iter().any(|path| is_model(path));
        let models = asks_for_models.then(|| distinct(models, real));
        Inputs {
            ids_files: distinct(ids_files, in_real_folder),
            models,
            stops,
        }
    }

    /// For `--no-model`, which cannot do what a model among the paths asks.
    pub fn refuse_models(&mut self) {
        for model in self.models.replace(Vec::new()).unwrap_or_default() {
            self.stops
                .push(Stop::new(&model, sentences::MODEL_WITH_NO_MODEL));
        }
    }
}

pub(super) fn ids_files(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Stop> {
    Ok(distinct(
        expand_or_stop(paths, Wanted::Ids)?,
        in_real_folder,
    ))
}

pub(super) fn models(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Stop> {
    let found = expand_or_stop(paths, Wanted::Model)?;
    match found.iter().find(|model| !model.exists()) {
        Some(missing) => Err(Stop::new(missing, NO_SUCH_FILE)),
        None => Ok(distinct(found, real)),
    }
}

pub(super) fn one_model(path: &Path) -> Result<PathBuf, Stop> {
    match &distinct(expand(path, Wanted::Model)?, real)[..] {
        [model] => Ok(model.clone()),
        models => Err(Stop::new(path, sentences::several_models(models.len()))),
    }
}

fn expand_or_stop(paths: &[PathBuf], wanted: Wanted) -> Result<Vec<PathBuf>, Stop> {
    let mut found = Vec::new();
    for path in paths {
        found.extend(expand(path, wanted)?);
    }
    Ok(found)
}

fn expand_all(paths: &[PathBuf], wanted: Wanted, stops: &mut Vec<Stop>) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for path in paths {
        match expand(path, wanted) {
            Ok(files) => found.extend(files),
            Err(stop) => stops.push(stop),
        }
    }
    found
}

/// The files that one path stands for. A missing file stands for itself, and is reported when it
/// is read.
fn expand(path: &Path, wanted: Wanted) -> Result<Vec<PathBuf>, Stop> {
    // The shells of Windows leave patterns to the program. A file may have `*` in its name, though.
    if Wildcards::Simple.occur_in(path) && path.symlink_metadata().is_err() {
        return expand_pattern(path, wanted);
    }
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let found = wanted.in_folder(path)?;
    if !found.is_empty() {
        return Ok(found);
    }
    let reason = match wanted {
        Wanted::Model => sentences::NO_MODEL_IN_FOLDER,
        Wanted::Either if search::models_in(path).is_ok_and(|models| !models.is_empty()) => {
            sentences::ONLY_MODELS_IN_FOLDER
        }
        _ => sentences::NO_IDS_IN_FOLDER,
    };
    Err(Stop::new(path, reason))
}

fn expand_pattern(path: &Path, wanted: Wanted) -> Result<Vec<PathBuf>, Stop> {
    // `delivery/*` names no kind of file, so like a folder it leaves out drawings and letters.
    let takes_any_kind = path.to_string_lossy().ends_with('*');
    let mut found = Vec::new();
    for matched in patterns::expand(&Disk, Path::new(""), path, Wildcards::Simple) {
        if matched.is_dir() {
            found.extend(wanted.in_folder(&matched)?);
        } else if !is_lock_file(&matched) && (!takes_any_kind || wanted.includes(&matched)) {
            found.push(matched);
        }
    }
    if !found.is_empty() {
        return Ok(found);
    }
    let reason = match wanted {
        _ if !takes_any_kind => sentences::NO_FILE_MATCHES,
        Wanted::Ids => sentences::NO_IDS_MATCHES,
        Wanted::Model => sentences::NO_MODEL_MATCHES,
        Wanted::Either => sentences::NO_IDS_OR_MODEL_MATCHES,
    };
    Err(Stop::new(path, reason))
}

impl Wanted {
    fn includes(self, file: &Path) -> bool {
        match self {
            Wanted::Ids => is_ids(file),
            Wanted::Model => is_model(file),
            Wanted::Either => is_ids(file) || is_model(file),
        }
    }

    fn in_folder(self, folder: &Path) -> Result<Vec<PathBuf>, Stop> {
        let found = match self {
            Wanted::Model => search::models_in(folder).map_err(|error| Stop::new(folder, error))?,
            Wanted::Ids | Wanted::Either => search::ids_files_in(folder),
        };
        Ok(found
            .iter()
            .map(|file| file.strip_prefix(".").unwrap_or(file).into())
            .collect())
    }
}

/// An IDS names its models from its own folder, so a symbolic link to it from another folder is
/// another input.
fn in_real_folder(file: &Path) -> PathBuf {
    let absolute = std::path::absolute(file).unwrap_or_else(|_| file.into());
    match (absolute.parent(), absolute.file_name()) {
        (Some(folder), Some(name)) => real(folder).join(name),
        _ => absolute,
    }
}
