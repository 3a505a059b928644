//! A file system in memory, and a workspace on top of it.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::io::{self, Cursor};
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::{Duration, SystemTime};

use ids_workspace::{
    Change, Document, DocumentId, FileKind, Files, Metadata, Reader, Settings, Stamp, TextChange,
    Workspace,
};

#[derive(Default)]
pub struct Memory(Mutex<State>);

#[derive(Default)]
struct State {
    files: BTreeMap<PathBuf, (Vec<u8>, Stamp)>,
    writes: u64,
    opened: Vec<PathBuf>,
    held: Option<PathBuf>,
    clock: Duration,
}

impl Memory {
    pub fn write(&self, path: &str, content: impl AsRef<[u8]>) {
        let mut state = self.0.lock().unwrap();
        state.writes += 1;
        let bytes = content.as_ref().to_vec();
        let stamp = Stamp {
            modified: Some(SystemTime::UNIX_EPOCH + Duration::from_secs(state.writes)),
            size: bytes.len() as u64,
        };
        state.files.insert(path.into(), (bytes, stamp));
    }

    /// Another program holds this file open, or none.
    pub fn hold(&self, path: Option<&str>) {
        self.0.lock().unwrap().held = path.map(PathBuf::from);
    }

    /// Sets the seconds that have passed since 1970.
    pub fn set_clock(&self, seconds: u64) {
        self.0.lock().unwrap().clock = Duration::from_secs(seconds);
    }

    pub fn remove(&self, path: &str) {
        self.0.lock().unwrap().files.remove(Path::new(path));
    }

    pub fn times_opened(&self, path: &str) -> usize {
        let state = self.0.lock().unwrap();
        let opened = state.opened.iter();
        opened.filter(|opened| *opened == Path::new(path)).count()
    }
}

impl Files for Memory {
    fn metadata(&self, path: &Path) -> io::Result<Metadata> {
        let state = self.0.lock().unwrap();
        let (_, stamp) = state
            .files
            .get(&self.resolve(path))
            .ok_or(io::ErrorKind::NotFound)?;
        Ok(Metadata {
            kind: FileKind::Regular,
            stamp: *stamp,
        })
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Reader>> {
        let path = self.resolve(path);
        let mut state = self.0.lock().unwrap();
        state.opened.push(path.clone());
        if state.held.as_ref() == Some(&path) {
            return Err(io::ErrorKind::ResourceBusy.into());
        }
        let (bytes, _) = state.files.get(&path).ok_or(io::ErrorKind::NotFound)?;
        Ok(Box::new(Cursor::new(bytes.clone())))
    }

    fn resolve(&self, path: &Path) -> PathBuf {
        let mut real = PathBuf::new();
        for component in path.components() {
            match component {
                Component::ParentDir => _ = real.pop(),
                _ => real.push(component),
            }
        }
        real
    }

    fn names_in(&self, folder: &Path) -> Vec<OsString> {
        let folder = self.resolve(folder);
        let state = self.0.lock().unwrap();
        let paths = state.files.keys();
        let names: BTreeSet<_> = paths
            .filter_map(|path| path.strip_prefix(&folder).ok()?.iter().next())
            .collect();
        names.into_iter().map(OsString::from).collect()
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        let as_file = self.metadata(path).ok().map(|metadata| metadata.kind);
        as_file.or_else(|| (!self.names_in(path).is_empty()).then_some(FileKind::Folder))
    }

    fn now(&self) -> SystemTime {
        SystemTime::UNIX_EPOCH + self.0.lock().unwrap().clock
    }
}

/// A workspace with its files. Each document is named by its path.
pub struct Setup {
    pub files: Arc<Memory>,
    pub workspace: Workspace,
}

impl Setup {
    pub fn new(files: &[(&str, &str)]) -> Setup {
        let memory = Arc::new(Memory::default());
        for (path, content) in files {
            memory.write(path, content);
        }
        Setup {
            workspace: Workspace::new(memory.clone(), Settings::default()),
            files: memory,
        }
    }

    pub fn open(&mut self, path: &str, text: &str) {
        let source = self
            .workspace
            .source_of_text(Some(path.into()), text.into());
        self.workspace.apply(Change::Open {
            id: DocumentId::new(path),
            version: 1,
            source: Box::new(source),
        });
    }

    pub fn replace_text(&mut self, path: &str, text: &str) {
        self.workspace.apply(Change::Edit {
            id: DocumentId::new(path),
            version: self.document(path).version + 1,
            changes: vec![TextChange::Whole(text.into())],
        });
    }

    pub fn finish(&mut self) {
        self.workspace.finish(|_| |_, _| {});
    }

    pub fn tick(&mut self) {
        self.workspace.apply(Change::Tick);
        self.finish();
    }

    pub fn document(&self, path: &str) -> Document {
        let snapshot = self.workspace.snapshot();
        snapshot.document(&DocumentId::new(path)).unwrap().clone()
    }

    pub fn codes(&self, path: &str) -> Vec<&'static str> {
        let document = self.document(path);
        let diagnostics = document.diagnostics();
        diagnostics
            .iter()
            .map(|shown| shown.diagnostic.code())
            .collect()
    }

    pub fn model_names(&self, path: &str) -> Vec<String> {
        let linked = self.document(path).linked;
        linked
            .iter()
            .map(|linked| linked.link.file_name().into())
            .collect()
    }
}
