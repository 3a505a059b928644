//! An open IDS with its models. This is the one place where LSP's positions and URIs become offsets and paths.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use ids_lint::{Analysis, Audited, Levels};
use ids_model::Model;
use ids_report::Verdict;
use ids_syntax::{ColumnUnit, Lines, Span};
use rustc_hash::FxHashMap;
use tower_lsp_server::ls_types::{
    Position, Range, TextDocumentContentChangeEvent, TextDocumentItem, Uri,
};

use super::models::Models;
use super::settings::Settings;
use crate::links::{self, Link};
use crate::project::Project;

/// A clone is a cheap snapshot.
#[derive(Clone)]
pub(super) struct Document {
    pub uri: Uri,
    pub path: Option<PathBuf>,
    pub version: i32,
    pub unit: ColumnUnit,
    pub analysis: Arc<Analysis>,
    pub project: Arc<Project>,
    /// The models that the project links it to, as last seen on disk.
    pub project_models: Vec<PathBuf>,
    /// The editor's levels over the project's.
    pub levels: Levels,
    pub linked: Vec<Linked>,
    /// Where the author last typed.
    pub last_edit: Option<usize>,
}

#[derive(Clone)]
pub(super) struct Linked {
    pub link: Link,
    /// The last version that could be read. With a `fault` too, it is stale.
    pub model: Option<Arc<Model>>,
    pub fault: Option<String>,
    pub verdicts: Arc<Verdicts>,
}

/// By the address of the specification, which each entry keeps alive.
type Verdicts = FxHashMap<usize, (Arc<Audited>, Arc<Verdict>)>;

pub(super) fn path_of(uri: &Uri) -> Option<PathBuf> {
    url::Url::parse(uri.as_str())
        .ok()
        .filter(|url| url.scheme() == "file")?
        .to_file_path()
        .ok()
}

pub(super) fn uri_of(path: &Path) -> Option<Uri> {
    Uri::from_file_path(path)
}

pub(super) fn address(audited: &Arc<Audited>) -> usize {
    Arc::as_ptr(audited).addr()
}

pub(super) fn range_in(lines: &Lines, span: Span, unit: ColumnUnit) -> Range {
    let [start, end] = [span.start, span.end]
        .map(|offset| lines.position(offset, unit))
        .map(|at| Position::new(at.line as u32, at.column as u32));
    Range { start, end }
}

/// A range that is reversed, or out of the text, means the nearest that is not.
fn span_in(lines: &Lines, range: Range, unit: ColumnUnit) -> Span {
    let offset = |at: Position| {
        lines.offset(
            ids_syntax::Position {
                line: at.line as usize,
                column: at.character as usize,
            },
            unit,
        )
    };
    let (start, end) = (offset(range.start), offset(range.end));
    Span::new(start.min(end), start.max(end))
}

impl Linked {
    /// `None` until the checker has got to this version of the specification.
    pub fn verdict(&self, audited: &Arc<Audited>) -> Option<&Arc<Verdict>> {
        self.verdicts
            .get(&address(audited))
            .map(|(_, verdict)| verdict)
    }

    /// The model's file, if an editor can open it at a line.
    pub fn text_uri(&self) -> Option<Uri> {
        uri_of(self.link.target.as_ref().ok().filter(|path| {
            !["ifczip", "zip"]
                .iter()
                .any(|zip| crate::files::has_extension(path, zip))
        })?)
    }
}

impl Document {
    pub fn open(
        item: TextDocumentItem,
        path: Option<PathBuf>,
        project: Arc<Project>,
        unit: ColumnUnit,
    ) -> Document {
        let TextDocumentItem {
            uri, version, text, ..
        } = item;
        let analysis = Arc::new(Analysis::new(text, project.sets.clone()));
        let project_models = path
            .as_deref()
            .map(|path| project.models_for(path))
            .unwrap_or_default();
        Document {
            uri,
            path,
            version,
            unit,
            analysis,
            project,
            project_models,
            levels: Levels::default(),
            linked: Vec::new(),
            last_edit: None,
        }
    }

    pub fn range(&self, span: Span) -> Range {
        range_in(self.analysis.document().lines(), span, self.unit)
    }

    pub fn span(&self, range: Range) -> Span {
        span_in(self.analysis.document().lines(), range, self.unit)
    }

    pub fn edit(&mut self, version: i32, changes: Vec<TextDocumentContentChangeEvent>) {
        self.version = version;
        Arc::make_mut(&mut self.analysis).update(|text| {
            for change in changes {
                let span = change.range.map_or_else(
                    || difference(text.text(), &change.text),
                    |range| span_in(text.lines(), range, self.unit),
                );
                let kept_after = text.text().len() - span.end;
                text.edit(
                    span,
                    if change.range.is_some() {
                        &change.text
                    } else {
                        &change.text[span.start..change.text.len() - kept_after]
                    },
                );
                self.last_edit = Some(span.start);
            }
        });
    }

    /// Touches no file. Tells whether anything changed but the places of the links.
    pub fn relink(&mut self, settings: &Settings, folders: &[PathBuf], models: &Models) -> bool {
        let chosen = settings.models_for(self.path.as_deref(), folders);
        let links = links::resolve(&chosen, &self.analysis, self.path.as_deref(), || {
            self.project_models.clone()
        });
        let levels = settings
            .levels_for(self.path.as_deref(), folders)
            .or(&self.project.levels);
        let old = std::mem::take(&mut self.linked);
        let mut has_changed = old.len() != links.len() || levels != self.levels;
        self.levels = levels;
        for link in links {
            let (model, fault) = link
                .target
                .as_ref()
                .map_or_else(|why| (None, Some(why.to_string())), |path| models.get(path));
            let same = old.iter().find(|old| {
                old.link.label == link.label
                    && old.model.as_ref().map(Arc::as_ptr) == model.as_ref().map(Arc::as_ptr)
            });
            has_changed |= same.is_none_or(|old| old.fault != fault);
            self.linked.push(Linked {
                link,
                model,
                fault,
                verdicts: same.map(|old| old.verdicts.clone()).unwrap_or_default(),
            });
        }
        has_changed
    }
}

/// The part of `old` that differs from `new`, so that a client which sends whole texts gets cheap edits too.
fn difference(old: &str, new: &str) -> Span {
    let same = |(a, b): &(char, char)| a == b;
    let before: usize = old
        .chars()
        .zip(new.chars())
        .take_while(same)
        .map(|(c, _)| c.len_utf8())
        .sum();
    let after: usize = old[before..]
        .chars()
        .rev()
        .zip(new[before..].chars().rev())
        .take_while(same)
        .map(|(c, _)| c.len_utf8())
        .sum();
    Span::new(before, old.len() - after)
}
