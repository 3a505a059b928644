//! What a handler gives back. A handler changes nothing itself, so it asks the server to.

use ids_workspace::DocumentId;
use ls_types::{Uri, WorkspaceEdit};
use serde::Serialize;
use serde_json::value::RawValue;

use super::rpc::{self, Result};

pub(super) enum Reply {
    /// The result of the request.
    Answer(Box<RawValue>),
    RereadModels,
    /// The handler has written files that the workspace reads. Then go on with another reply.
    Wrote(Box<Reply>),
    /// Show the author a message, and then go on with another reply.
    Tell(String, Box<Reply>),
    ApplyEdit(WorkspaceEdit),
    /// Fill this document with a draft, if the author has still typed nothing into it.
    Fill {
        uri: Uri,
        text: String,
    },
    /// Have the editor open a page, and answer with its path.
    ShowPage {
        title: String,
        markdown: String,
    },
    /// Have a browser open the reading view, and answer with its address.
    Preview(DocumentId),
}

impl Reply {
    pub fn answer(result: &impl Serialize) -> Result<Reply> {
        rpc::to_json(result).map(Reply::Answer)
    }
}
