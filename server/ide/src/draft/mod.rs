//! A first IDS from a reference model or from a dictionary, or one more specification for it.

mod addition;
mod class_facets;
mod dictionary;
mod document;
mod requirements;
mod specification;

pub use addition::draft_specification;
pub use dictionary::{DictionaryDraft, draft_from_dictionaries};
pub use document::draft;
