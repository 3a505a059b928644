//! Text to an XML tree with spans. Parsing never fails, and an edit reparses only the specifications that it touches.

mod document;
mod encoding;
mod error;
mod escape;
mod guess;
mod lexer;
mod lines;
mod parser;
mod span;
mod tree;

pub use document::{Document, Part};
pub use encoding::{DecodeError, FileEncoding, decode};
pub use error::{ErrorKind, SyntaxError};
pub use escape::{escape_attribute, escape_comment, escape_text, is_xml_char};
pub use guess::{Guess, guess_code_page};
pub use lines::{ColumnUnit, Lines, Position};
pub use span::{Edit, Span, apply_edits};
pub use tree::{Attribute, Kind, Node, NodeId, Tree};

/// The most bytes that an IDS may have.
pub const MAX_SIZE: usize = 64 << 20;
/// How deep elements may nest.
pub const MAX_DEPTH: usize = 256;

pub fn is_space(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\n' | '\r')
}
