//! The workspace's IDS files, open or not, and its models.

use std::path::{Path, PathBuf};

use ids_spec::Specification;
use ids_syntax::{ColumnUnit, Lines, Span};
use rayon::prelude::*;
use rustc_hash::FxHashSet;
use tower_lsp_server::ls_types::{Location, Range, Uri};

use super::Document;
use crate::files::{self, real};
use crate::lsp::capabilities::column_unit;
use crate::lsp::document::{range_in, uri_of};
use crate::lsp::session::Session;

pub(in crate::lsp) struct Workspace {
    open: Vec<Document>,
    folders: Vec<PathBuf>,
    unit: ColumnUnit,
}

/// One IDS file: the editor's text if it is open, or else that on disk.
pub(super) struct File<'a> {
    pub uri: Uri,
    pub version: Option<i32>,
    /// Each with where it starts.
    pub specifications: Vec<(usize, &'a Specification)>,
    lines: &'a Lines,
    unit: ColumnUnit,
}

impl File<'_> {
    pub fn range(&self, span: Span) -> Range {
        range_in(self.lines, span, self.unit)
    }

    pub fn location(&self, span: Span) -> Location {
        Location::new(self.uri.clone(), self.range(span))
    }
}

impl Workspace {
    pub fn of(session: &Session) -> Workspace {
        let state = session.state();
        let mut open: Vec<_> = state.documents.values().cloned().collect();
        open.sort_by(|a, b| a.uri.as_str().cmp(b.uri.as_str()));
        Workspace {
            open,
            folders: state.folders.clone(),
            unit: column_unit(session.capabilities()),
        }
    }

    /// Reads each file, the open ones first. A closed one that cannot hold the text `wanted` is not parsed.
    pub(super) fn read<T: Send>(&self, wanted: &str, read: impl Fn(&File) -> T + Sync) -> Vec<T> {
        let open = self.open.iter().map(|document| {
            let specifications = document
                .analysis
                .specifications()
                .map(|(start, each)| (start, &each.specification))
                .collect();
            let (uri, lines) = (document.uri.clone(), document.analysis.document().lines());
            read(&File {
                uri,
                version: Some(document.version),
                specifications,
                lines,
                unit: self.unit,
            })
        });
        let mut seen: FxHashSet<_> = self
            .open
            .iter()
            .filter_map(|document| document.path.as_deref())
            .map(real)
            .collect();
        let paths = self.folders.iter().flat_map(|folder| files::walk(folder));
        let paths: Vec<_> = paths
            .filter(|path| files::is_ids(path) && seen.insert(real(path)))
            .collect();
        let closed = paths.par_iter().filter_map(|path| {
            let (text, _) = files::read_text(path).ok()?.ok()?;
            // References, CDATA, comments and line ends let a name be written unlike itself.
            let could_hold = text.contains(wanted)
                || text.contains('&')
                || text.contains("<!")
                || wanted.contains(char::is_whitespace);
            let document = could_hold.then(|| ids_syntax::Document::parse(text))?;
            let all: Vec<_> = document
                .parts()
                .iter()
                .map(|part| (part.start, Specification::read(&part.tree)))
                .collect();
            let specifications = all
                .iter()
                .map(|(start, specification)| (*start, specification))
                .collect();
            Some(read(&File {
                uri: uri_of(path)?,
                version: None,
                specifications,
                lines: document.lines(),
                unit: self.unit,
            }))
        });
        open.chain(closed.collect::<Vec<_>>()).collect()
    }
}

/// The models beside an IDS, then those in the workspace. Unlike IDS files, they are often ignored by git.
pub(super) fn models_near(ids: Option<&Path>, folders: &[PathBuf]) -> Vec<PathBuf> {
    /// An editor asks for actions as the cursor moves, so the search gives up in a large tree.
    const MOST_ENTRIES: usize = 5000;
    let beside = ids.and_then(Path::parent).map(|folder| (folder, 2));
    let entries = beside
        .into_iter()
        .chain(folders.iter().map(|folder| (&**folder, 8)))
        .flat_map(|(folder, depth)| {
            let mut walk = ignore::WalkBuilder::new(folder);
            walk.standard_filters(false)
                .hidden(true)
                .max_depth(Some(depth))
                .sort_by_file_name(Ord::cmp);
            walk.filter_entry(|entry| entry.file_name() != "node_modules")
                .build()
                .flatten()
                .take(MOST_ENTRIES)
        });
    let mut seen = FxHashSet::default();
    let is_model = |path: &PathBuf| {
        ["ifc", "ifczip"]
            .iter()
            .any(|ending| files::has_extension(path, ending))
            && path.is_file()
    };
    entries
        .map(ignore::DirEntry::into_path)
        .filter(is_model)
        .filter(|path| seen.insert(real(path)))
        .collect()
}
