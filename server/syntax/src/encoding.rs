//! Decodes a file's bytes to text, and encodes text in the same way again.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::edit::Edit;
use crate::span::Span;

/// How many bytes at the start of a file are searched for the XML declaration.
const DECLARATION_LENGTH: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FileEncoding {
    encoding: &'static Encoding,
    has_byte_order_mark: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DecodeError {
    NotText,
    UnknownEncoding(String),
    Malformed { encoding: &'static str, line: usize },
}

impl std::error::Error for DecodeError {}

/// Reads a file in the encoding that it shows or declares. A code page is never guessed here.
pub fn decode(bytes: &[u8]) -> Result<(String, FileEncoding), DecodeError> {
    let (encoding, mark_length) = match Encoding::for_bom(bytes) {
        Some(marked) => marked,
        None => (encoding_without_mark(bytes)?, 0),
    };
    let (text, is_malformed) = encoding.decode_without_bom_handling(&bytes[mark_length..]);
    if is_malformed {
        let sound_start = text.split('\u{FFFD}').next().unwrap_or_default();
        return Err(DecodeError::Malformed {
            encoding: encoding.name(),
            line: sound_start.matches('\n').count() + 1,
        });
    }
    let file_encoding = FileEncoding {
        encoding,
        has_byte_order_mark: mark_length > 0,
    };
    Ok((text.into_owned(), file_encoding))
}

/// The encoding of a file that has no byte-order mark.
fn encoding_without_mark(bytes: &[u8]) -> Result<&'static Encoding, DecodeError> {
    match bytes {
        [1..0x80, 0, ..] => Ok(UTF_16LE),
        [0, 1..0x80, ..] => Ok(UTF_16BE),
        // ASCII fits every code page, and text that a fix adds must then be in the declared one.
        _ if bytes.is_ascii() => Ok(declared_encoding(bytes).unwrap_or(UTF_8)),
        // Valid UTF-8 wins over the declaration, which editors often leave behind when they convert
        // a file. Other encodings do not form UTF-8 by chance.
        _ if std::str::from_utf8(bytes).is_ok() => Ok(UTF_8),
        _ if !bytes.trim_ascii_start().starts_with(b"<") => Err(DecodeError::NotText),
        _ => declared_encoding(bytes),
    }
}

fn declared_encoding(bytes: &[u8]) -> Result<&'static Encoding, DecodeError> {
    let start = bytes.trim_ascii_start();
    let head = String::from_utf8_lossy(&start[..start.len().min(DECLARATION_LENGTH)]);
    let Some(span) = label_span(&head) else {
        return Ok(UTF_8);
    };
    let label = &head[span.range()];
    match Encoding::for_label_no_replacement(label.as_bytes()) {
        // The declaration could be read as ASCII, so a declared UTF-16 must mean UTF-8.
        Some(encoding) => Ok(encoding.output_encoding()),
        None => Err(DecodeError::UnknownEncoding(label.into())),
    }
}

/// Where the XML declaration names an encoding.
fn label_span(text: &str) -> Option<Span> {
    let declaration = text.split("?>").next()?;
    if !declaration.trim_start().starts_with("<?xml") {
        return None;
    }
    let (_, after_name) = declaration.split_once("encoding")?;
    let (_, after_quote) = after_name.split_once(['"', '\''])?;
    let label = after_quote.split(['"', '\'']).next()?;
    let start = declaration.len() - after_quote.len();
    Some(Span::new(start, start + label.len()))
}

fn is_utf_16(encoding: &Encoding) -> bool {
    encoding == UTF_16LE || encoding == UTF_16BE
}

impl FileEncoding {
    pub const UTF_8: FileEncoding = FileEncoding {
        encoding: UTF_8,
        has_byte_order_mark: false,
    };

    /// The edit that makes a text's declaration name this encoding, if it names another.
    pub fn declaration_edit(self, text: &str) -> Option<Edit> {
        let span = label_span(text)?;
        let declared = Encoding::for_label(text[span.range()].as_bytes());
        let (is_right, name) = if is_utf_16(self.encoding) {
            (declared.is_some_and(is_utf_16), "UTF-16")
        } else {
            (declared == Some(self.encoding), self.encoding.name())
        };
        (!is_right).then(|| Edit::replace(span, name))
    }

    /// Characters that a code page lacks become XML character references.
    pub fn encode(self, text: &str) -> Vec<u8> {
        let mut marked = String::new();
        if self.has_byte_order_mark {
            marked.push('\u{FEFF}');
        }
        marked.push_str(text);
        if self.encoding == UTF_16LE {
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else if self.encoding == UTF_16BE {
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect()
        } else {
            let (bytes, ..) = self.encoding.encode(&marked);
            bytes.into_owned()
        }
    }
}
