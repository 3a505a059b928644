//! All that a handler sees: a snapshot of the workspace, and what the client can do.

use std::sync::{Arc, Mutex};

use ids_report::Viewers;
use ids_workspace::{Document, Snapshot};
use ls_types::{TextDocumentPositionParams, Uri};

use super::convert::{self, Positions};
use super::support::Support;

pub(super) struct Context {
    pub snapshot: Snapshot,
    pub support: Support,
    /// What the client's reading view shows. It is a memory of answers, and no part of the state.
    pub viewers: Arc<Mutex<Viewers>>,
}

impl Context {
    /// An open document, with the means to convert its positions. A closed one has no answers.
    pub fn open(&self, uri: &Uri) -> Option<(&Document, Positions<'_>)> {
        let document = self.snapshot.document(&convert::document_id(uri))?;
        Some((document, self.positions(document)))
    }

    /// The same, with the offset of a cursor.
    pub fn at(
        &self,
        cursor: &TextDocumentPositionParams,
    ) -> Option<(&Document, Positions<'_>, usize)> {
        let (document, positions) = self.open(&cursor.text_document.uri)?;
        Some((document, positions, positions.offset(cursor.position)))
    }

    pub fn positions<'a>(&self, document: &'a Document) -> Positions<'a> {
        Positions::new(
            document.analysis.document().lines(),
            self.support.column_unit,
        )
    }
}
