//! Finds IDS files and models in folders.

use std::collections::HashSet;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use ignore::{DirEntry, WalkBuilder};

use super::files::real;

pub fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

pub fn is_model(path: &Path) -> bool {
    (has_extension(path, "ifc") || has_extension(path, "ifczip")) && !path.is_dir()
}

/// Whether a file is named `.ids`, or is `.xml` with the root element of an IDS.
pub fn is_ids(path: &Path) -> bool {
    has_extension(path, "ids")
        || (has_extension(path, "xml") && root_name(path).as_deref() == Some("ids"))
}

fn root_name(path: &Path) -> Option<String> {
    // Opening a pipe could hang.
    let file = File::open(Some(path).filter(|path| path.is_file())?).ok()?;
    let mut start = Vec::new();
    file.take(16 << 10).read_to_end(&mut start).ok()?;
    // In every encoding, the markup is the ASCII bytes.
    start.retain(|byte| (1..0x80).contains(byte));
    let document = ids_syntax::Document::parse(String::from_utf8(start).ok()?);
    Some(document.frame().root()?.name().into())
}

/// The IDS files below a folder, in order, without hidden ones and those that git ignores.
pub fn ids_files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = WalkBuilder::new(folder)
        .sort_by_file_name(Ord::cmp)
        .build()
        .flatten();
    entries
        .map(DirEntry::into_path)
        .filter(|path| path.is_file() && is_ids(path))
        .collect()
}

pub fn models_in(folder: &Path) -> Result<Vec<PathBuf>, ignore::Error> {
    let mut models = Vec::new();
    for entry in walk_for_models(folder).build() {
        let path = entry?.into_path();
        if is_model(&path) {
            models.push(path);
        }
    }
    Ok(models)
}

/// The models beside an IDS, then those in the editor's folders.
pub fn models_near(ids: Option<&Path>, folders: &[PathBuf]) -> Vec<PathBuf> {
    /// An editor asks for actions as the cursor moves, so the search gives up in a large tree.
    const MOST_ENTRIES: usize = 5000;
    const DEPTH_BESIDE: usize = 2;
    const DEPTH_IN_FOLDERS: usize = 8;

    let beside = ids
        .and_then(Path::parent)
        .map(|folder| (folder, DEPTH_BESIDE));
    let open = folders
        .iter()
        .map(|folder| (folder.as_path(), DEPTH_IN_FOLDERS));
    let mut models = Vec::new();
    for (folder, depth) in beside.into_iter().chain(open) {
        let mut walk = walk_for_models(folder);
        walk.max_depth(Some(depth))
            .filter_entry(|entry| entry.file_name() != "node_modules");
        let paths = walk
            .build()
            .flatten()
            .take(MOST_ENTRIES)
            .map(DirEntry::into_path);
        models.extend(paths.filter(|path| is_model(path) && path.is_file()));
    }
    distinct(models, real)
}

/// Models are large, so git is often told to ignore them. They are taken all the same.
fn walk_for_models(folder: &Path) -> WalkBuilder {
    let mut walk = WalkBuilder::new(folder);
    walk.standard_filters(false)
        .hidden(true)
        .sort_by_file_name(Ord::cmp);
    walk
}

/// Keeps the first spelling of each file.
pub fn distinct(mut paths: Vec<PathBuf>, identity: fn(&Path) -> PathBuf) -> Vec<PathBuf> {
    let mut seen = HashSet::new();
    paths.retain(|path| seen.insert(identity(path)));
    paths
}
