//! The clear-text encoding of ISO 10303-21.

mod blocks;
mod complex;
mod field;
mod header;
mod names;
mod scan;
mod statement;
mod text;
mod words;

pub(crate) use blocks::{Scanned, Splitting, read};
pub use field::Field;
pub(crate) use scan::Record;
pub use scan::Unread;
pub(crate) use statement::string_end;
pub(crate) use text::is_utf8;
