//! Expands `*` and `?` in a path, which the shells of Windows leave to the program.

use std::ffi::OsStr;
use std::fs;
use std::path::{Component, Path, PathBuf};

use glob::Pattern;
use ids_workspace::MATCHING;

/// A path that names a file is that file, whatever is in its name.
pub fn is_pattern(path: &Path) -> bool {
    path.components().any(has_wildcard) && path.symlink_metadata().is_err()
}

/// The `?` of a Windows prefix such as `\\?\` is no wildcard.
fn has_wildcard(component: Component) -> bool {
    matches!(component, Component::Normal(name) if name.to_string_lossy().contains(['*', '?']))
}

/// The files and folders that match, in order. `**` stands for any depth of folders.
pub fn expand(pattern: &Path) -> Vec<PathBuf> {
    let mut found = vec![PathBuf::new()];
    for component in pattern.components() {
        let name = component.as_os_str();
        found = if name == "**" {
            found.into_iter().flat_map(with_subfolders).collect()
        } else if has_wildcard(component) {
            found
                .iter()
                .flat_map(|folder| entries_matching(folder, name))
                .collect()
        } else {
            found.iter().map(|folder| folder.join(name)).collect()
        };
    }
    found.retain(|path| path.symlink_metadata().is_ok());
    found
}

fn entries_matching(folder: &Path, wildcard: &OsStr) -> Vec<PathBuf> {
    // Brackets are common in the names of files, so they stand for themselves.
    let mut source = Pattern::escape(&wildcard.to_string_lossy())
        .replace("[*]", "*")
        .replace("[?]", "?");
    while source.contains("**") {
        source = source.replace("**", "*");
    }
    let listed = if folder.as_os_str().is_empty() {
        Path::new(".")
    } else {
        folder
    };
    let (Ok(pattern), Ok(entries)) = (Pattern::new(&source), fs::read_dir(listed)) else {
        return Vec::new();
    };
    let mut names: Vec<_> = entries.flatten().map(|entry| entry.file_name()).collect();
    names.retain(|name| pattern.matches_with(&name.to_string_lossy(), MATCHING));
    names.sort();
    names.iter().map(|name| folder.join(name)).collect()
}

/// Links to folders are not followed, as they may lead in a circle.
fn with_subfolders(folder: PathBuf) -> Vec<PathBuf> {
    let mut subfolders = entries_matching(&folder, OsStr::new("*"));
    subfolders.retain(|path| path.is_dir() && !path.is_symlink());
    std::iter::once(folder)
        .chain(subfolders.into_iter().flat_map(with_subfolders))
        .collect()
}
