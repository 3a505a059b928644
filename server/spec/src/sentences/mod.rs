//! Holds this crate's sentences for users, by topic.

pub mod characters;
pub mod facets;
pub mod help;
pub mod patterns;
pub mod specifications;
pub mod values;
