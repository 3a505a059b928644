//! A first IDS from a reference model: for each class, what all of its elements have.

mod document;
mod requirements;
mod specification;

pub use document::draft;
