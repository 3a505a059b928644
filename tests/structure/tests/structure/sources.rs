//! Finds and reads the workspace's Rust files, and sorts them into crates.

use std::fs;
use std::path::Path;

/// Folders that hold built or downloaded code. Hidden folders are skipped too.
const FOREIGN_FOLDERS: [&str; 3] = ["target", "dist", "node_modules"];

pub struct SourceFile {
    /// The path from the workspace's root, with `/` between its names on every system.
    pub path: String,
    pub text: String,
}

impl SourceFile {
    pub fn new(path: &str, text: &str) -> SourceFile {
        SourceFile {
            path: path.replace('\\', "/"),
            text: text.to_owned(),
        }
    }
}

/// The files that make up one tree of modules.
pub struct Crate<'a> {
    /// The folder of its `lib.rs` or `main.rs`, with a closing `/`.
    pub folder: &'a str,
    pub files: Vec<&'a SourceFile>,
}

/// Every Rust file of the workspace, in the order of their paths.
pub fn read_workspace() -> Vec<SourceFile> {
    let this_package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let workspace = this_package.ancestors().nth(2).unwrap();
    let mut files = Vec::new();
    read_folder(workspace, workspace, &mut files);
    files.sort_by(|left, right| left.path.cmp(&right.path));
    files
}

fn read_folder(workspace: &Path, folder: &Path, files: &mut Vec<SourceFile>) {
    for entry in fs::read_dir(folder).unwrap() {
        let entry = entry.unwrap();
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.starts_with('.') || FOREIGN_FOLDERS.contains(&name.as_str()) {
            continue;
        }
        let path = entry.path();
        if entry.file_type().unwrap().is_dir() {
            read_folder(workspace, &path, files);
        } else if name.ends_with(".rs") {
            let relative = path.strip_prefix(workspace).unwrap().to_string_lossy();
            let text = fs::read_to_string(&path).unwrap();
            files.push(SourceFile::new(&relative, &text));
        }
    }
}

/// Each `lib.rs` or `main.rs` starts a crate, which holds all files in and below its folder.
pub fn crates(files: &[SourceFile]) -> Vec<Crate<'_>> {
    let mut crates = Vec::new();
    for root in files {
        let name_start = root.path.rfind('/').map_or(0, |slash| slash + 1);
        let (folder, name) = root.path.split_at(name_start);
        if name == "lib.rs" || name == "main.rs" {
            let members = files.iter().filter(|file| file.path.starts_with(folder));
            crates.push(Crate {
                folder,
                files: members.collect(),
            });
        }
    }
    crates
}
