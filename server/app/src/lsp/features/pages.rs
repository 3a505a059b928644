//! Pages that the server writes for the editor to open. They go when the server does.

use std::hash::BuildHasher;
use std::io;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use tempfile::TempDir;

#[derive(Default)]
pub(in crate::lsp) struct Pages(Mutex<Option<TempDir>>);

impl Pages {
    /// Not every editor reloads an open file, so a page with other content has another name.
    pub fn write(&self, title: &str, markdown: &str) -> io::Result<PathBuf> {
        let mut slot = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let folder = match slot.take().filter(|folder| folder.path().is_dir()) {
            Some(folder) => slot.insert(folder),
            None => slot.insert(private_folder()?),
        };
        let stem: String = title
            .chars()
            .take(40)
            .map(|letter| {
                if letter.is_alphanumeric() {
                    letter
                } else {
                    '-'
                }
            })
            .collect();
        let path = folder.path().join(format!(
            "{stem}-{:06x}.md",
            rustc_hash::FxBuildHasher.hash_one(markdown) >> 40
        ));
        std::fs::write(&path, markdown).map(|()| path)
    }

    pub fn clear(&self) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).take();
    }
}

fn private_folder() -> io::Result<TempDir> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    builder.prefix("ids-lsp-").tempdir()
}
