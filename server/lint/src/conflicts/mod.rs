//! Finds what is wrong only between specifications, and keeps that up to date through edits.

mod contradictions;
mod identifiers;
mod search;

pub(crate) use contradictions::Contradictions;
pub(crate) use identifiers::Identifiers;
