//! Turns the paths on the command line, which may be folders or patterns, into IDS files and models.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use ids_report::Stop;

use super::pattern;
use crate::files;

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
    /// A folder is still searched for IDS files only, as the models in it are those that the files link.
    Either,
}

impl Inputs {
    /// `paths` may name IDS files and models. If all are models, the IDS files are those of the working folder.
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
        let models = asks_for_models.then(|| distinct(models, files::real));
        Inputs {
            ids_files: distinct(ids_files, in_real_folder),
            models,
            stops,
        }
    }
}

pub(super) fn ids_files(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Stop> {
    let mut found = Vec::new();
    for path in paths {
        found.extend(expand(path, Wanted::Ids)?);
    }
    Ok(distinct(found, in_real_folder))
}

pub(super) fn one_model(path: &Path) -> Result<PathBuf, Stop> {
    match &distinct(expand(path, Wanted::Model)?, files::real)[..] {
        [model] => Ok(model.clone()),
        models => Err(Stop::new(
            path,
            format!("this stands for {} models; name one of them", models.len()),
        )),
    }
}

pub(super) fn is_model(path: &Path) -> bool {
    (files::has_extension(path, "ifc") || files::has_extension(path, "ifczip")) && !path.is_dir()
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

/// The files that one path stands for. A missing file stands for itself, and is reported when it is read.
fn expand(path: &Path, wanted: Wanted) -> Result<Vec<PathBuf>, Stop> {
    if pattern::is_pattern(path) {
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
        Wanted::Model => "there is no model (.ifc or .ifczip) in this folder",
        Wanted::Either if models_in(path).is_ok_and(|models| !models.is_empty()) => {
            "there is no IDS file in this folder; to check the models in it, name it with --model"
        }
        _ => "there is no IDS file in this folder",
    };
    Err(Stop::new(path, reason))
}

fn expand_pattern(path: &Path, wanted: Wanted) -> Result<Vec<PathBuf>, Stop> {
    // `delivery/*` says nothing of the kind of file, so like a folder it leaves out drawings and letters.
    let takes_any_kind = path.to_string_lossy().ends_with('*');
    let mut found = Vec::new();
    for matched in pattern::expand(path) {
        if matched.is_dir() {
            found.extend(wanted.in_folder(&matched)?);
        } else if !takes_any_kind || wanted.includes(&matched) {
            found.push(matched);
        }
    }
    if !found.is_empty() {
        return Ok(found);
    }
    let kind = match wanted {
        _ if !takes_any_kind => "file",
        Wanted::Ids => "IDS file",
        Wanted::Model => "model",
        Wanted::Either => "IDS file or model",
    };
    Err(Stop::new(path, format!("no {kind} matches this pattern")))
}

impl Wanted {
    fn includes(self, file: &Path) -> bool {
        match self {
            Wanted::Ids => files::is_ids(file),
            Wanted::Model => is_model(file),
            Wanted::Either => files::is_ids(file) || is_model(file),
        }
    }

    fn in_folder(self, folder: &Path) -> Result<Vec<PathBuf>, Stop> {
        let found = match self {
            Wanted::Model => models_in(folder)?,
            Wanted::Ids | Wanted::Either => files::walk(folder)
                .filter(|file| files::is_ids(file))
                .collect(),
        };
        Ok(found
            .iter()
            .map(|file| file.strip_prefix(".").unwrap_or(file).into())
            .collect())
    }
}

/// Models are large, so git is often told to ignore them. They are taken all the same.
fn models_in(folder: &Path) -> Result<Vec<PathBuf>, Stop> {
    let mut walk = ignore::WalkBuilder::new(folder);
    walk.standard_filters(false)
        .hidden(true)
        .sort_by_file_name(Ord::cmp);
    let mut models = Vec::new();
    for entry in walk.build() {
        let path = entry.map_err(|error| Stop::new(folder, error))?.into_path();
        if is_model(&path) {
            models.push(path);
        }
    }
    Ok(models)
}

/// An IDS names its models from its own folder, so a symbolic link to it from another folder is another input.
fn in_real_folder(file: &Path) -> PathBuf {
    let absolute = std::path::absolute(file).unwrap_or_else(|_| file.into());
    match (absolute.parent(), absolute.file_name()) {
        (Some(folder), Some(name)) => files::real(folder).join(name),
        _ => absolute,
    }
}

/// Keeps the first spelling of each file.
fn distinct(mut paths: Vec<PathBuf>, identity: fn(&Path) -> PathBuf) -> Vec<PathBuf> {
    let mut seen = HashSet::new();
    paths.retain(|path| seen.insert(identity(path)));
    paths
}
