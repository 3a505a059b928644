//! A file's bytes to text, and back in the same encoding.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::{Edit, Span};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FileEncoding {
    encoding: &'static Encoding,
    has_byte_order_mark: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    #[error("this is not an IDS file: it does not hold XML text")]
    NotText,
    #[error("the file declares the encoding `{0}`, which is not known; save it as UTF-8")]
    UnknownEncoding(String),
    #[error(
        "line {line} is not valid {encoding}; save the file as UTF-8, or name its real encoding in the first line: \
         <?xml version=\"1.0\" encoding=\"windows-1252\"?>"
    )]
    Malformed { encoding: &'static str, line: usize },
}

/// A byte-order mark decides first. Then valid UTF-8 does, whatever is declared: editors often convert a file
/// and leave its declaration, and other encodings do not form UTF-8 by chance. A code page is not guessed here.
pub fn decode(bytes: &[u8]) -> Result<(String, FileEncoding), DecodeError> {
    let mark = Encoding::for_bom(bytes);
    let body = &bytes[mark.map_or(0, |(_, length)| length)..];
    let encoding = match (mark, body) {
        (Some((encoding, _)), _) => encoding,
        (None, [1..0x80, 0, ..]) => UTF_16LE,
        (None, [0, 1..0x80, ..]) => UTF_16BE,
        // ASCII fits every code page, and text that a fix adds must then be in the declared one.
        _ if body.is_ascii() => declared(body).unwrap_or(UTF_8),
        _ if std::str::from_utf8(body).is_ok() => UTF_8,
        _ if !body.trim_ascii_start().starts_with(b"<") => return Err(DecodeError::NotText),
        _ => declared(body)?,
    };
    match encoding.decode_without_bom_handling(body) {
        (text, false) => Ok((
            text.into_owned(),
            FileEncoding {
                encoding,
                has_byte_order_mark: mark.is_some(),
            },
        )),
        (text, true) => {
            let line = text
                .split('\u{FFFD}')
                .next()
                .unwrap_or_default()
                .matches('\n')
                .count()
                + 1;
            Err(DecodeError::Malformed {
                encoding: encoding.name(),
                line,
            })
        }
    }
}

fn declared(bytes: &[u8]) -> Result<&'static Encoding, DecodeError> {
    let start = bytes.trim_ascii_start();
    let head = String::from_utf8_lossy(&start[..start.len().min(200)]);
    let Some(label) = label_span(&head).map(|span| &head[span.range()]) else {
        return Ok(UTF_8);
    };
    let known = Encoding::for_label_no_replacement(label.as_bytes());
    // Bytes in which the declaration can be read as ASCII are not UTF-16.
    known
        .map(Encoding::output_encoding)
        .ok_or_else(|| DecodeError::UnknownEncoding(label.into()))
}

/// Where the XML declaration names an encoding.
fn label_span(text: &str) -> Option<Span> {
    let declaration = text
        .split("?>")
        .next()
        .filter(|start| start.trim_start().starts_with("<?xml"))?;
    let (_, after_quote) = declaration
        .split_once("encoding")?
        .1
        .split_once(['"', '\''])?;
    let label = after_quote.split(['"', '\'']).next()?;
    Some(Span::new(0, label.len()).shifted(declaration.len() - after_quote.len()))
}

impl FileEncoding {
    pub const UTF_8: FileEncoding = FileEncoding {
        encoding: UTF_8,
        has_byte_order_mark: false,
    };

    /// The edit that makes a text's declaration name this encoding, if it names another.
    pub fn declaration_edit(self, text: &str) -> Option<Edit> {
        let span = label_span(text)?;
        let is_wide = |encoding| encoding == UTF_16LE || encoding == UTF_16BE;
        let declared = Encoding::for_label(text[span.range()].as_bytes());
        let is_right = declared.is_some_and(|named| {
            named == self.encoding || is_wide(named) && is_wide(self.encoding)
        });
        let name = if is_wide(self.encoding) {
            "UTF-16"
        } else {
            self.encoding.name()
        };
        (!is_right).then(|| Edit::replace(span, name))
    }

    /// Characters that a code page lacks become XML character references.
    pub fn encode(self, text: &str) -> Vec<u8> {
        let marked = format!(
            "{}{text}",
            if self.has_byte_order_mark {
                "\u{FEFF}"
            } else {
                ""
            }
        );
        if self.encoding == UTF_16LE {
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else if self.encoding == UTF_16BE {
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect()
        } else {
            self.encoding.encode(&marked).0.into_owned()
        }
    }
}
