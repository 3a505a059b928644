//! Pages that the server writes for the editor to open. They go when the server does.

use std::hash::BuildHasher;
use std::io;
use std::path::PathBuf;

use tempfile::TempDir;

#[derive(Default)]
pub(super) struct Pages {
    folder: Option<TempDir>,
}

impl Pages {
    pub fn write(&mut self, title: &str, markdown: &str) -> io::Result<PathBuf> {
        // A cleaner of temporary files may have removed the folder.
        let folder = match self.folder.take().filter(|folder| folder.path().is_dir()) {
            Some(folder) => folder,
            None => private_folder()?,
        };
        let path = self
            .folder
            .insert(folder)
            .path()
            .join(file_name(title, markdown));
        std::fs::write(&path, markdown)?;
        Ok(path)
    }

    pub fn remove_all(&mut self) {
        self.folder = None;
    }
}

/// Not every editor reloads an open file, so a page with other content has another name.
fn file_name(title: &str, markdown: &str) -> String {
    let safe = |letter: char| {
        if letter.is_alphanumeric() {
            letter
        } else {
            '-'
        }
    };
    let stem: String = title.chars().take(40).map(safe).collect();
    let hash = rustc_hash::FxBuildHasher.hash_one(markdown) >> 40;
    format!("{stem}-{hash:06x}.md")
}

fn private_folder() -> io::Result<TempDir> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    builder.prefix("ids-lsp-").tempdir()
}
