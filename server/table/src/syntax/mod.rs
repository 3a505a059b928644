//! How a cell of a plain table or of our own layout spells a value: `EI60 | EI90`, `>= 0.9`.
//!
//! A text in quotes is always taken as it is. The writer quotes whatever the reader would
//! otherwise take for something else, which is why nothing is lost on the way there and back.

mod quoting;
mod read;
mod words;
mod write;

pub(crate) use quoting::quote;
pub(crate) use read::{Reader, Role};
pub(crate) use words::{LIST_ON_SHEET, TEXT_ON_SHEET};
pub(crate) use write::Writer;
