//! Between XML's written form of text and its meaning.

use std::borrow::Cow;

use quick_xml::escape::{partial_escape, unescape};

use crate::{ErrorKind, Span, SyntaxError};

pub fn is_xml_char(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

/// Text as an element's content. Characters that XML cannot hold become U+FFFD.
pub fn escape_text(text: &str) -> String {
    partial_escape(text)
        .replace('\r', "&#13;")
        .replace(|c| !is_xml_char(c), "\u{FFFD}")
}

/// Text as an attribute's value, between double quotes.
pub fn escape_attribute(text: &str) -> String {
    escape_text(text)
        .replace('"', "&quot;")
        .replace('\n', "&#10;")
        .replace('\t', "&#9;")
}

/// Text as the inside of a comment, which cannot hold two dashes in a row.
pub fn escape_comment(text: &str) -> String {
    text.replace("--", "- -").replace("--", "- -")
}

/// The length of the `&name;` that `text` starts with.
fn reference_length(text: &str) -> Option<usize> {
    let name = text
        .bytes()
        .skip(1)
        .take_while(|b| b.is_ascii_alphanumeric() || b"#_.-".contains(b))
        .count();
    (name > 0 && text.as_bytes().get(name + 1) == Some(&b';')).then_some(name + 2)
}

fn resolve(reference: &str) -> Option<Cow<'_, str>> {
    unescape(reference)
        .ok()
        .filter(|meaning| meaning.chars().all(is_xml_char))
}

pub(crate) fn normalize_line_ends(raw: &str) -> Cow<'_, str> {
    if raw.contains('\r') {
        raw.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        raw.into()
    }
}

/// What written text means. A faulty reference stays as it is written.
pub(crate) fn meaning(raw: &str, is_attribute: bool) -> Cow<'_, str> {
    let mut text = normalize_line_ends(raw);
    if is_attribute && text.contains(['\n', '\t']) {
        text = text.replace(['\n', '\t'], " ").into();
    }
    if !text.contains('&') {
        return text;
    }
    let (mut result, mut rest) = (String::new(), &*text);
    while let Some(at) = rest.find('&') {
        let reference = &rest[at..at + reference_length(&rest[at..]).unwrap_or(1)];
        result.push_str(&rest[..at]);
        result.push_str(&resolve(reference).unwrap_or(reference.into()));
        rest = &rest[at + reference.len()..];
    }
    (result + rest).into()
}

/// Reports faulty references and forbidden characters in `span` of `text`.
pub(crate) fn check_characters(
    text: &str,
    span: Span,
    has_references: bool,
    errors: &mut Vec<SyntaxError>,
) {
    let raw = &text[span.range()];
    for (at, byte) in raw.bytes().enumerate() {
        let (length, kind) = match byte {
            b'&' if has_references => match reference_length(&raw[at..]) {
                Some(length) if resolve(&raw[at..at + length]).is_some() => continue,
                Some(length) if raw[at..].starts_with("&#") => {
                    (length, ErrorKind::ForbiddenCharacter)
                }
                Some(length) => (length, ErrorKind::UnknownEntity),
                None => (1, ErrorKind::BareAmpersand),
            },
            b'<' if has_references => (1, ErrorKind::BareLessThan),
            ..b' ' if !is_xml_char(byte.into()) => (1, ErrorKind::ForbiddenCharacter),
            0xEF if !raw[at..].starts_with(is_xml_char) => (3, ErrorKind::ForbiddenCharacter),
            _ => continue,
        };
        crate::lexer::push_error(errors, Span::new(at, at + length).shifted(span.start), kind);
    }
}
