//! Reads the files that the setting `dictionaries` names, and tells when they have changed.

use std::path::{Path, PathBuf};

use ids_dictionary::{Dictionaries, Dictionary, is_dictionary};
use ids_report::Stop;

use crate::files::{FileKind, Files, Stamp};
use crate::reading::{self, ReadFault, guarded};
use crate::{patterns, sentences};

#[derive(Default)]
pub(crate) struct DictionaryFiles {
    folder: PathBuf,
    patterns: Vec<String>,
    /// The files as they were when they were read.
    found: Vec<(PathBuf, Option<Stamp>)>,
}

/// What the files hold.
#[derive(Default)]
pub(crate) struct Loaded {
    pub dictionaries: Dictionaries,
    pub faults: Vec<Stop>,
    /// Whether the system refused a file, which may pass without a change to it.
    pub was_refused: bool,
}

impl DictionaryFiles {
    pub fn find(files: &dyn Files, folder: &Path, patterns: Vec<String>) -> DictionaryFiles {
        DictionaryFiles {
            found: list(files, folder, &patterns),
            folder: folder.into(),
            patterns,
        }
    }

    /// Whether no file has changed, appeared or disappeared.
    pub fn is_current(&self, files: &dyn Files) -> bool {
        list(files, &self.folder, &self.patterns) == self.found
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.found.iter().map(|(path, _)| path.as_path())
    }

    pub fn load(&self, files: &dyn Files) -> Loaded {
        let mut loaded = Loaded::default();
        let mut read = Vec::new();
        for path in self.paths() {
            let fault = match read_file(files, path) {
                Ok(mut dictionary) => {
                    let fault = dictionary.fault.take();
                    read.push(dictionary);
                    fault
                }
                Err(fault) => {
                    loaded.was_refused |= fault.may_pass;
                    Some(fault.message)
                }
            };
            loaded
                .faults
                .extend(fault.map(|fault| Stop::new(path, sentences::faulty_dictionary(&fault))));
        }
        loaded.dictionaries = read.into_iter().collect();
        loaded
    }
}

fn read_file(files: &dyn Files, path: &Path) -> Result<Dictionary, ReadFault> {
    let bytes = reading::read_bytes(files, path)?;
    guarded(|| Dictionary::read(path, &bytes)).ok_or(ReadFault::lasting(sentences::READER_FAILED))
}

fn list(files: &dyn Files, folder: &Path, patterns: &[String]) -> Vec<(PathBuf, Option<Stamp>)> {
    // A folder also holds notes and licences.
    let is_wanted = |path: &Path| is_dictionary(path) && !patterns::is_lock_file(path);
    let mut found: Vec<(PathBuf, _)> = Vec::new();
    for pattern in patterns {
        let plain = folder.join(ids_paths::from_written(pattern));
        let named = match files.kind(&plain) {
            Some(FileKind::Folder) => patterns::named_files(files, &plain, "*", is_wanted),
            _ => patterns::named_files(files, folder, pattern, is_wanted),
        };
        for path in named {
            if found.iter().all(|(known, _)| *known != path) {
                let stamp = files.stamp(&path);
                found.push((path, stamp));
            }
        }
    }
    found
}
