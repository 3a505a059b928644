//! Reduces a text to plainer forms, in which look-alike texts become equal.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// The text with plain spaces and dashes, letters of the usual width, and nothing invisible.
pub fn tidy(text: &str) -> String {
    let plain_mark = |character: char| match character {
        _ if character.is_whitespace() => ' ',
        _ if is_dash(character) => '-',
        _ => character,
    };
    text.chars()
        .filter(|&character| !is_invisible(character))
        .map(plain_mark)
        .nfkc()
        .collect()
}

/// The tidy text in the Latin letters that it looks like, with no accents on them.
pub fn latin(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    let mut follows_latin = false;
    for character in tidy(text).nfd() {
        if follows_latin && is_combining_mark(character) {
            continue;
        }
        follows_latin = character.is_ascii();
        if character.is_ascii() {
            result.push(character);
            continue;
        }
        result += &latin_twin(character);
    }
    result
}

/// What Unicode lists as the look-alike of a character.
fn latin_twin(character: char) -> String {
    let twin: String = unicode_security::skeleton(character.encode_utf8(&mut [0; 4])).collect();
    // Unicode's table maps every upright stroke to the small L, even a capital letter.
    if twin == "l" && character.is_uppercase() {
        return "I".into();
    }
    twin
}

/// A form that two texts share if they look alike.
pub fn skeleton(text: &str) -> String {
    let latin = if is_plain(text) {
        text.into()
    } else {
        latin(text)
    };
    latin.replace('l', "I").replace('0', "O")
}

/// Whether the text is printable ASCII, which [`latin`] leaves as it is.
pub fn is_plain(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, b' '..=b'~'))
}

pub(super) fn is_dash(character: char) -> bool {
    matches!(
        character,
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{FE58}' | '\u{FE63}'
    )
}

/// Whether this is among the control characters, joiners, marks of direction and variation
/// selectors.
pub(super) fn is_invisible(character: char) -> bool {
    (character.is_control() && !character.is_whitespace())
        || matches!(
            character,
            '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{180E}' | '\u{FEFF}'
                | '\u{200B}'..='\u{200F}'
                | '\u{202A}'..='\u{202E}'
                | '\u{2060}'..='\u{206F}'
                | '\u{FE00}'..='\u{FE0F}'
        )
}
