//! The editor features of `ids-ide` in LSP's terms.

pub(super) mod actions;
pub(super) mod commands;
pub(super) mod completion;
pub(super) mod hints;
pub(super) mod pages;
pub(super) mod references;
pub(super) mod symbols;
pub(super) mod workspace;
pub(super) mod xml;

use std::sync::Arc;

use ids_ide::Checked;
use ids_lint::Audited;
use ids_syntax::{Edit, Span};
use tower_lsp_server::ls_types::*;

use super::capabilities::Support;
use super::document::{Document, Linked};

/// The edits of one file. An open one has a version.
type FileEdits = (Uri, Option<i32>, Vec<TextEdit>);

fn workspace_edit(files: impl IntoIterator<Item = FileEdits>, support: Support) -> WorkspaceEdit {
    let files = files.into_iter().filter(|(.., edits)| !edits.is_empty());
    if !support.versioned_edits {
        return WorkspaceEdit::new(files.map(|(uri, _, edits)| (uri, edits)).collect());
    }
    let versioned = files.map(|(uri, version, edits)| TextDocumentEdit {
        text_document: OptionalVersionedTextDocumentIdentifier { uri, version },
        edits: edits.into_iter().map(OneOf::Left).collect(),
    });
    WorkspaceEdit {
        document_changes: Some(DocumentChanges::Edits(versioned.collect())),
        ..Default::default()
    }
}

impl Linked {
    fn loaded(&self) -> Option<ids_ide::Linked<'_>> {
        Some(ids_ide::Linked {
            name: self.link.file_name(),
            model: self.model.as_deref()?,
        })
    }

    fn checked(&self, audited: &Arc<Audited>) -> Option<Checked<'_>> {
        Some(Checked {
            linked: self.loaded()?,
            outcome: self.verdict(audited)?.outcome.as_ref()?,
        })
    }
}

impl Document {
    pub(super) fn offset(&self, position: Position) -> usize {
        self.span(Range::new(position, position)).start
    }

    fn position(&self, offset: usize) -> Position {
        self.range(Span::at(offset)).start
    }

    fn text_edits(&self, edits: &[Edit]) -> Vec<TextEdit> {
        edits
            .iter()
            .map(|edit| TextEdit::new(self.range(edit.span), edit.text.clone()))
            .collect()
    }

    fn workspace_edit(&self, edits: &[Edit], support: Support) -> WorkspaceEdit {
        workspace_edit(
            [(self.uri.clone(), Some(self.version), self.text_edits(edits))],
            support,
        )
    }

    fn models(&self) -> Vec<ids_ide::Linked<'_>> {
        self.linked.iter().filter_map(Linked::loaded).collect()
    }

    /// A specification's outcomes, as far as they are there yet.
    fn results(&self, audited: &Arc<Audited>) -> Vec<Checked<'_>> {
        self.linked
            .iter()
            .filter_map(|linked| linked.checked(audited))
            .collect()
    }
}
