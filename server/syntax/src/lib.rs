//! Turns text into an XML tree with spans.
//!
//! Parsing never fails, and an edit reparses only the specifications that it touches.

mod attribute;
mod characters;
mod document;
mod edit;
mod encoding;
mod error;
mod escape;
mod guess;
mod instruction;
mod lexer;
mod limits;
mod lines;
mod parser;
mod part;
mod raw;
mod sentences;
mod span;
mod tree;
mod unescape;

pub use attribute::Attribute;
pub use characters::{is_space, is_xml_char};
pub use document::{Document, FrameVersion};
pub use edit::{Edit, apply_edits};
pub use encoding::{DecodeError, FileEncoding, decode};
pub use error::{ErrorKind, SyntaxError};
pub use escape::{escape_attribute, escape_comment, escape_text};
pub use guess::{Guess, guess_code_page, guess_plain_text};
pub use limits::{MAX_DEPTH, MAX_SIZE};
pub use lines::{ColumnUnit, Lines, Position};
pub use part::Part;
pub use raw::{Kind, NodeId};
pub use span::Span;
pub use tree::{Node, Tree};
