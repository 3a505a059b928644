//! The reading view as Markdown, for a wiki or a repository.

mod document;
mod inline;
mod terms;
