//! Finds the files that a path or a pattern names. Letter case never matters, so a project that
//! works on Windows works everywhere.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::path::{Component, Path, PathBuf};

use glob::{MatchOptions, Pattern};

use crate::files::{FileKind, Files};

/// The library ignores the case of ASCII only, so both sides are put in lower case first.
const MATCHING: MatchOptions = MatchOptions {
    case_sensitive: true,
    require_literal_separator: true,
    require_literal_leading_dot: true,
};

/// Which characters of a pattern stand for others.
#[derive(Clone, Copy)]
pub enum Wildcards {
    /// `*`, `?` and `**`. Brackets are common in the names of files, so they stand for themselves.
    Simple,
    /// Those, and `[…]`.
    WithBrackets,
}

impl Wildcards {
    pub fn occur_in(self, path: &Path) -> bool {
        path.components()
            .any(|component| self.pattern_of(component).is_some())
    }

    /// The `?` of a Windows prefix such as `\\?\` is no wildcard.
    fn pattern_of(self, component: Component) -> Option<Pattern> {
        let Component::Normal(name) = component else {
            return None;
        };
        let name = lower_case(name);
        let mut source = match self {
            Wildcards::WithBrackets if name.contains(['*', '?', '[']) => name,
            Wildcards::Simple if name.contains(['*', '?']) => name.replace('[', "[[]"),
            _ => return None,
        };
        while source.contains("**") {
            source = source.replace("**", "*");
        }
        Pattern::new(&source).ok()
    }
}

/// The files and folders that a pattern names from a folder, in order. The folder's own name is
/// never read as a pattern. `**` stands for any depth of folders.
pub fn expand(
    files: &dyn Files,
    folder: &Path,
    pattern: &Path,
    wildcards: Wildcards,
) -> Vec<PathBuf> {
    let mut found = vec![folder.to_owned()];
    for component in pattern.components() {
        let wildcard = wildcards.pattern_of(component);
        let mut next = Vec::new();
        for folder in found {
            if component.as_os_str() == "**" {
                add_with_subfolders(files, folder, &mut HashSet::new(), &mut next);
            } else if let Some(wildcard) = &wildcard {
                let is_match = |name: &str| wildcard.matches_with(name, MATCHING);
                next.extend(entries(files, &folder, is_match));
            } else {
                next.push(child(files, &folder, component));
            }
        }
        found = next;
    }
    found.retain(|path| exists(files, path));
    found
}

/// The file that a setting names, or the wanted files that it matches. A pattern that matches none
/// stands for itself, so that it is reported as missing.
pub(crate) fn named_files(
    files: &dyn Files,
    folder: &Path,
    pattern: &str,
    is_wanted: impl Fn(&Path) -> bool,
) -> Vec<PathBuf> {
    let pattern = ids_paths::from_written(pattern);
    let plain = folder.join(&pattern);
    if files.kind(&plain).is_some() {
        return vec![plain];
    }
    let mut found = expand(files, folder, &pattern, Wildcards::WithBrackets);
    found.retain(|path| is_wanted(path) && files.kind(path) != Some(FileKind::Folder));
    if found.is_empty() { vec![plain] } else { found }
}

/// Excel keeps one beside each workbook that it has open.
pub fn is_lock_file(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default();
    name.as_encoded_bytes().starts_with(b"~$")
}

/// Whether a pattern with forward slashes matches a relative path.
pub(crate) fn matches(pattern: &str, path: &Path) -> bool {
    let pattern = pattern.to_lowercase();
    let path = ids_paths::with_slashes(path).to_lowercase();
    pattern == path
        || Pattern::new(&pattern).is_ok_and(|pattern| pattern.matches_with(&path, MATCHING))
}

/// The path in the letter case that its file has, if there is a file only in another case.
pub(crate) fn as_on_disk(files: &dyn Files, path: &Path) -> PathBuf {
    if exists(files, path) {
        return path.into();
    }
    let mut found = PathBuf::new();
    for component in path.components() {
        found = child(files, &found, component);
    }
    found
}

/// Of two names that differ from the wanted one only in case, neither is taken.
fn child(files: &dyn Files, folder: &Path, component: Component) -> PathBuf {
    let as_written = folder.join(component);
    if !matches!(component, Component::Normal(_)) || exists(files, &as_written) {
        return as_written;
    }
    let wanted = lower_case(component.as_os_str());
    match &entries(files, folder, |name| name == wanted)[..] {
        [only] => only.clone(),
        _ => as_written,
    }
}

/// A link to a folder may lead in a circle, so each folder is entered once.
fn add_with_subfolders(
    files: &dyn Files,
    folder: PathBuf,
    entered: &mut HashSet<PathBuf>,
    found: &mut Vec<PathBuf>,
) {
    if !entered.insert(files.resolve(or_current(&folder))) {
        return;
    }
    let visible = entries(files, &folder, |name| !name.starts_with('.'));
    found.push(folder);
    for path in visible {
        if files.kind(&path) == Some(FileKind::Folder) {
            add_with_subfolders(files, path, entered, found);
        }
    }
}

/// `is_wanted` gets each name in lower case.
fn entries(files: &dyn Files, folder: &Path, is_wanted: impl Fn(&str) -> bool) -> Vec<PathBuf> {
    let mut names = files.names_in(or_current(folder));
    names.retain(|name| is_wanted(&lower_case(name)));
    names.sort();
    names.iter().map(|name| folder.join(name)).collect()
}

/// A link that leads nowhere counts, so that it is reported and not passed over.
fn exists(files: &dyn Files, path: &Path) -> bool {
    files.kind(path).is_some()
}

fn or_current(folder: &Path) -> &Path {
    if folder.as_os_str().is_empty() {
        Path::new(".")
    } else {
        folder
    }
}

fn lower_case(name: &OsStr) -> String {
    name.to_string_lossy().to_lowercase()
}
