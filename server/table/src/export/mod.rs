//! Writes an IDS as a spreadsheet that the import reads back with nothing of its meaning lost.

mod csv;
mod drafting;
mod overflow;
mod rows;
mod xlsx;

use std::io::{self, Write};

use ids_syntax::{Document, Kind};

use crate::draft::Draft;
use crate::sentences::own as sentences;

pub struct Export {
    draft: Draft,
    has_comments: bool,
}

impl Export {
    pub fn of(document: &Document) -> Export {
        let mut nodes = document.trees().flat_map(|(_, tree)| tree.nodes());
        let has_comments = nodes.any(|node| node.kind() == Kind::Comment);
        Export {
            draft: drafting::draft(document),
            has_comments: has_comments || !ids_spec::model_links(document).is_empty(),
        }
    }

    /// What to tell the user about parts of the file that a spreadsheet has no place for.
    pub fn left_out(&self) -> Option<&'static str> {
        self.has_comments.then_some(sentences::COMMENTS_LEFT_OUT)
    }

    pub fn write_xlsx(&self, out: &mut dyn Write) -> io::Result<()> {
        let bytes = xlsx::write(&self.draft).map_err(sentences::cannot_export);
        out.write_all(&bytes.map_err(io::Error::other)?)
    }

    pub fn write_csv(&self, out: &mut dyn Write) -> io::Result<()> {
        csv::write(&self.draft, out)
    }
}
