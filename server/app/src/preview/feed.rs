//! What the door tells the HTTP server: which documents may be seen, and how they stand now.

use std::collections::HashMap;
use std::io;

use ids_report::Reading;
use ids_workspace::{DocumentId, Snapshot};

use crate::sentences::preview as sentences;

pub(super) struct Feed {
    /// Each document has a secret of its own, so that one address gives away no other file.
    tokens: HashMap<String, DocumentId>,
    /// The workspace, or why it cannot be shown now.
    pub now: Result<Snapshot, String>,
}

impl Feed {
    pub fn new(snapshot: Snapshot) -> Feed {
        Feed {
            tokens: HashMap::new(),
            now: Ok(snapshot),
        }
    }

    /// A document keeps its token, so a page goes on working when its file is opened again.
    pub fn token_for(&mut self, id: &DocumentId) -> io::Result<String> {
        if let Some((token, _)) = self.tokens.iter().find(|&(_, known)| known == id) {
            return Ok(token.clone());
        }
        let mut random = [0; 16];
        getrandom::fill(&mut random).map_err(io::Error::other)?;
        let token = format!("{:032x}", u128::from_le_bytes(random));
        self.tokens.insert(token.clone(), id.clone());
        Ok(token)
    }

    pub fn document_of(&self, token: &str) -> Option<DocumentId> {
        self.tokens.get(token).cloned()
    }
}

pub(super) fn reading(now: Result<Snapshot, String>, id: &DocumentId) -> Result<Reading, String> {
    let snapshot = now?;
    let document = snapshot.document(id).ok_or(sentences::CLOSED)?;
    Ok(document.reading())
}
