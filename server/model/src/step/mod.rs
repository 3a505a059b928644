//! Reads STEP, the clear-text encoding of ISO 10303-21 in which IFC files are written.
//!
//! A record is kept in the normal form: capitals outside strings, and no white space or comments.

mod block;
mod buffer;
mod complex;
mod field;
mod header;
mod id_words;
mod join;
mod names;
mod number;
mod plain;
mod reader;
mod records;
mod scan;
mod sift;
mod source;
mod statement;
mod text;
mod window;

pub use block::Unread;
pub use field::Field;
pub(crate) use id_words::IdWord;
pub(crate) use join::Scanned;
pub(crate) use reader::{Splitting, read};
pub(crate) use records::Records;
pub use sift::Flaw;
pub(crate) use sift::sift;
pub(crate) use text::is_utf8;
