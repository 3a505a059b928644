//! Completion. The server filters and ranks, so that `wall` finds `IFCWALL` in every editor.
//!
//! `complete` finds the `place` of the cursor, and hands the `request` to the module that offers
//! items there.

mod attributes;
mod choice;
mod complete;
mod editor;
mod elements;
mod from_dictionary;
mod from_model;
mod from_schema;
mod insertion;
mod item;
mod parameters;
mod place;
mod request;
mod tag_names;
mod templates;
mod whole_facets;

pub use complete::{complete, complete_for};
pub use editor::{Editor, EditorKind};
pub use item::{Completion, CompletionKind, Completions};
