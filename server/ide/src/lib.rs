//! Editor features as plain data. Offsets are bytes from the start of the document.

mod draft;
mod formatting;

pub use draft::draft;
pub use formatting::{format, format_edits};
