//! Visits the IDS files of the editor's folders, open or not.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use ids_spec::Specification;
use ids_syntax::Span;
use ids_workspace::Document;
use ls_types::{Location, Uri};
use rayon::prelude::*;

use crate::disk::{Disk, real, search};
use crate::lsp::context::Context;
use crate::lsp::convert::{self, Positions};

/// One IDS file: the editor's text if it is open, or else that on disk.
pub(super) struct File<'a> {
    pub uri: Uri,
    pub version: Option<i32>,
    /// Each with where it starts.
    pub specifications: Vec<(usize, &'a Specification)>,
    pub positions: Positions<'a>,
}

impl File<'_> {
    pub fn location(&self, span: Span) -> Location {
        Location::new(self.uri.clone(), self.positions.range(span))
    }
}

/// Visits the open files first. A closed one that cannot hold the text `wanted` is passed over.
pub(super) fn visit<T: Send>(
    context: &Context,
    wanted: &str,
    visit: impl Fn(&File) -> T + Sync,
) -> Vec<T> {
    let open = context
        .snapshot
        .documents()
        .filter_map(|document| open_file(context, document));
    let mut results: Vec<_> = open.map(|file| visit(&file)).collect();
    let closed = closed_paths(context).into_par_iter();
    results.par_extend(closed.filter_map(|path| visit_closed(context, &path, wanted, &visit)));
    results
}

fn open_file<'a>(context: &Context, document: &'a Document) -> Option<File<'a>> {
    let specifications = document.analysis.specifications();
    Some(File {
        uri: convert::document_uri(&document.id)?,
        version: Some(document.version),
        specifications: specifications
            .map(|(start, audited)| (start, &audited.specification))
            .collect(),
        positions: context.positions(document),
    })
}

fn closed_paths(context: &Context) -> Vec<PathBuf> {
    let open = context
        .snapshot
        .documents()
        .filter_map(|document| document.path.as_deref());
    let mut seen: HashSet<_> = open.map(real).collect();
    let all = context
        .snapshot
        .folders()
        .iter()
        .flat_map(|folder| search::ids_files_in(folder));
    all.filter(|path| seen.insert(real(path))).collect()
}

fn visit_closed<T>(
    context: &Context,
    path: &Path,
    wanted: &str,
    visit: impl Fn(&File) -> T,
) -> Option<T> {
    let bytes = ids_workspace::read_bytes(&Disk, path).ok()?;
    let (text, _) = ids_syntax::decode(&bytes).ok()?;
    if !could_hold(&text, wanted) {
        return None;
    }
    let document = ids_syntax::Document::parse(text);
    let read = ids_lint::read_specifications(&document);
    Some(visit(&File {
        uri: convert::file_uri(path)?,
        version: None,
        specifications: read
            .iter()
            .map(|(start, specification)| (*start, specification))
            .collect(),
        positions: Positions::new(document.lines(), context.support.column_unit),
    }))
}

/// References, CDATA, comments and line ends let a name be written unlike itself.
fn could_hold(text: &str, name: &str) -> bool {
    text.contains(name)
        || text.contains('&')
        || text.contains("<!")
        || name.contains(char::is_whitespace)
}
