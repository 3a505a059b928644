//! Turns spreadsheets into specifications, and specifications into spreadsheets.
//!
//! A layout in `layouts/` reads the cells into drafts, whose every part knows its cell. `write`
//! makes a draft the text of an IDS, with a map back to those cells for the audit.

mod cells;
mod draft;
mod export;
mod import;
mod layouts;
mod notes;
mod sentences;
mod syntax;
mod write;

pub use export::Export;
pub use import::{Import, ImportedFile};
pub use notes::{Note, NoteKind};
