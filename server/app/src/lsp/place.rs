//! What a command shows the author: a page in the editor, or the preview in a browser.

use std::path::PathBuf;

use ls_types::ShowDocumentParams;

use super::convert;
use crate::preview::open_in_browser;
use crate::sentences::{lsp, preview};

pub(super) enum Place {
    Page(PathBuf),
    /// With its address.
    Preview(String),
}

impl Place {
    /// How to ask the editor to show it.
    pub fn request(&self) -> Option<ShowDocumentParams> {
        let (uri, external) = match self {
            Place::Page(path) => (convert::file_uri(path)?, None),
            Place::Preview(address) => (address.parse().ok()?, Some(true)),
        };
        Some(ShowDocumentParams {
            uri,
            external,
            take_focus: Some(true),
            selection: None,
        })
    }

    /// For an editor that cannot be asked.
    pub fn open_without_editor(&self) {
        if let Place::Preview(address) = self {
            open_in_browser(address);
        }
    }

    /// Tells the author where to find it.
    pub fn directions(&self) -> String {
        match self {
            Place::Page(path) => lsp::page_is_at(path),
            Place::Preview(address) => preview::is_at(address),
        }
    }

    /// The answer to the command.
    pub fn name(&self) -> String {
        match self {
            Place::Page(path) => path.to_string_lossy().into(),
            Place::Preview(address) => address.clone(),
        }
    }
}
