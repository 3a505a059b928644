//! Says which characters XML allows in text, as white space and in names.

pub fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\n' | '\r')
}

pub fn is_xml_char(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

pub(crate) fn starts_name(character: char) -> bool {
    character.is_alphabetic() || matches!(character, '_' | ':')
}

fn continues_name(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | ':' | '-' | '.')
}

/// The length of the name that `text` starts with, or 0 if it starts with none.
pub(crate) fn name_length(text: &str) -> usize {
    if !text.starts_with(starts_name) {
        return 0;
    }
    // Nearly every name is all letters of ASCII, which need no decoding.
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let end = text[letters..].find(|character| !continues_name(character));
    end.map_or(text.len(), |end| letters + end)
}

/// A name without its prefix.
pub(crate) fn local_name(name: &str) -> &str {
    match name.bytes().position(|byte| byte == b':') {
        Some(colon) => &name[colon + 1..],
        None => name,
    }
}
