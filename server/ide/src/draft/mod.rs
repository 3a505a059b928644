//! A first IDS from a reference model, or from a dictionary.

mod class_facets;
mod dictionary;
mod document;
mod requirements;
mod specification;

pub use dictionary::{DictionaryDraft, draft_from_dictionaries};
pub use document::draft;
