//! Each rule has one file here, with its code, its level, its check and its fixes.
//!
//! A rule's messages and its page of the reference are in `sentences/`. A new rule must also be
//! listed in `groups.rs`.

mod ban;
pub mod cardinality;
pub mod classes;
pub mod dictionaries;
pub mod file;
pub(crate) mod groups;
pub mod logic;
mod mistaken_values;
pub mod model;
mod parameters;
pub mod patterns;
mod prelude;
pub mod properties;
pub mod spreadsheets;
pub mod structure;
pub mod values;

pub use groups::GROUPS;
