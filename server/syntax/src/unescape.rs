//! Reads what written XML text means, by resolving its references and line ends.

use std::borrow::Cow;

use quick_xml::escape::unescape;

use crate::characters::is_xml_char;

/// What the text in an element means.
pub(crate) fn text_meaning(written: &str) -> Cow<'_, str> {
    resolve_references(normalize_line_ends(written))
}

/// What an attribute's value means. There, XML reads line breaks and tabs as spaces.
pub(crate) fn attribute_meaning(written: &str) -> Cow<'_, str> {
    let mut text = normalize_line_ends(written);
    if text.contains(['\n', '\t']) {
        text = text.replace(['\n', '\t'], " ").into();
    }
    resolve_references(text)
}

pub(crate) fn normalize_line_ends(written: &str) -> Cow<'_, str> {
    if written.contains('\r') {
        written.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        written.into()
    }
}

/// A faulty reference stays as it is written.
fn resolve_references(text: Cow<'_, str>) -> Cow<'_, str> {
    if !text.contains('&') {
        return text;
    }
    let mut result = String::new();
    let mut rest = &*text;
    while let Some(ampersand) = rest.find('&') {
        let (before, from_ampersand) = rest.split_at(ampersand);
        let length = reference_length(from_ampersand).unwrap_or(1);
        let (reference, after) = from_ampersand.split_at(length);
        result.push_str(before);
        result.push_str(&resolve(reference).unwrap_or(reference.into()));
        rest = after;
    }
    (result + rest).into()
}

/// The length of the `&name;` that `text` starts with.
pub(crate) fn reference_length(text: &str) -> Option<usize> {
    let is_in_name = |byte: &u8| byte.is_ascii_alphanumeric() || b"#_.-".contains(byte);
    let name_length = text.bytes().skip(1).take_while(is_in_name).count();
    let is_closed = text.as_bytes().get(name_length + 1) == Some(&b';');
    (name_length > 0 && is_closed).then_some(name_length + "&;".len())
}

/// The character that a reference stands for, if XML knows and allows it.
pub(crate) fn resolve(reference: &str) -> Option<Cow<'_, str>> {
    let meaning = unescape(reference).ok()?;
    meaning.chars().all(is_xml_char).then_some(meaning)
}
