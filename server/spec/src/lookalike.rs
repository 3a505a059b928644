//! Texts that look the same and are not, and the character that makes the difference.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_script::UnicodeScript;

use crate::words::quoted;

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
        let twin: String = unicode_security::skeleton(character.encode_utf8(&mut [0; 4])).collect();
        // Unicode's table has one entry for every upright stroke, the small L.
        result += if twin == "l" && character.is_uppercase() {
            "I"
        } else {
            &twin
        };
    }
    result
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

/// Names the first character in which two look-alike texts differ: "the first letter is Cyrillic (U+0415)".
pub fn difference(found: &str, wanted: &str) -> Option<String> {
    if found == wanted || skeleton(found) != skeleton(wanted) {
        return None;
    }
    let (found_signs, wanted_signs) = (signs(found), signs(wanted));
    let place = (0..).find(|&place| found_signs.get(place) != wanted_signs.get(place))?;
    let found_sign = found_signs.get(place).copied().unwrap_or_default();
    let wanted_sign = wanted_signs.get(place).copied().unwrap_or_default();

    if found_sign.starts_with(is_invisible) {
        return Some(format!(
            "{} is {}",
            position(place, "character"),
            described(found_sign)
        ));
    }
    if wanted_sign.starts_with(is_invisible) {
        let position = position(place, "character");
        return Some(format!(
            "{position} of {} is {}",
            quoted(wanted),
            described(wanted_sign)
        ));
    }
    let position = position(
        place,
        if found_sign.starts_with(char::is_alphabetic) {
            "letter"
        } else {
            "character"
        },
    );
    if wanted_sign.is_ascii() && !found_sign.is_ascii() {
        return Some(format!("{position} is {}", described(found_sign)));
    }
    Some(format!(
        "{position} is {}, where {} has {}",
        described(found_sign),
        quoted(wanted),
        named(wanted_sign)
    ))
}

/// Each character, with the accents that follow it.
fn signs(text: &str) -> Vec<&str> {
    let starts_sign = |&(at, character): &(usize, char)| {
        at == 0 || is_invisible(character) || !is_combining_mark(character)
    };
    let mut cuts: Vec<_> = text
        .char_indices()
        .filter(starts_sign)
        .map(|(at, _)| at)
        .collect();
    cuts.push(text.len());
    cuts.windows(2).map(|cut| &text[cut[0]..cut[1]]).collect()
}

fn position(place: usize, noun: &str) -> String {
    match ["first", "second", "third", "fourth", "fifth"].get(place) {
        Some(ordinal) => format!("the {ordinal} {noun}"),
        None => format!("character {}", place + 1),
    }
}

/// "Cyrillic (U+0415)", "a no-break space (U+00A0)"
fn described(sign: &str) -> String {
    with_code_points(&kind(sign).unwrap_or_else(|| script(sign).into()), sign)
}

/// "the Cyrillic Е (U+0415)", "a no-break space (U+00A0)"
fn named(sign: &str) -> String {
    with_code_points(
        &kind(sign).unwrap_or_else(|| format!("the {} {sign}", script(sign))),
        sign,
    )
}

fn with_code_points(words: &str, sign: &str) -> String {
    let code_points: Vec<_> = sign
        .chars()
        .map(|character| format!("U+{:04X}", u32::from(character)))
        .collect();
    format!("{words} ({})", code_points.join(" "))
}

fn script(sign: &str) -> &'static str {
    sign.chars()
        .next()
        .map_or("", |letter| letter.script().full_name())
}

/// What a sign is, unless it is a plain letter, which only its script tells apart.
fn kind(sign: &str) -> Option<String> {
    let character = sign.chars().next()?;
    let name = match character {
        _ if sign.chars().count() > 1 => {
            return Some(format!("{character} with a separate accent"));
        }
        ' ' => "a space",
        '\t' => "a tab",
        '\n' | '\r' => "a line break",
        '\u{A0}' => "a no-break space",
        '\u{202F}' => "a narrow no-break space",
        '\u{2009}' => "a thin space",
        '\u{3000}' => "a full-width space",
        '\u{200B}' => "an invisible zero-width space",
        '\u{AD}' => "an invisible soft hyphen",
        '\u{FEFF}' => "an invisible byte-order mark",
        '-' => "a hyphen",
        '\u{2011}' => "a no-break hyphen",
        '\u{2013}' => "an en dash",
        '\u{2014}' => "an em dash",
        '\u{2212}' => "a minus sign",
        '0' => "the digit 0",
        'O' => "the capital letter O",
        'I' => "a capital i",
        'l' => "a small L",
        '\u{FF01}'..='\u{FF5E}' => return Some(format!("a full-width {}", tidy(sign))),
        '\u{FF61}'..='\u{FFDC}' => return Some(format!("a half-width {}", tidy(sign))),
        _ if character.is_whitespace() => "another kind of space",
        _ if is_invisible(character) => "an invisible character",
        _ if is_dash(character) => "another kind of dash",
        _ if sign.nfd().count() > 1 => return Some(format!("the accented {character}")),
        _ if !character.is_alphabetic() || tidy(sign) != sign => {
            return Some(format!("the sign {character}"));
        }
        _ if !character.is_ascii() && script(sign) == "Latin" => {
            return Some(format!("the letter {character}"));
        }
        _ => return None,
    };
    Some(name.into())
}

fn is_dash(character: char) -> bool {
    matches!(
        character,
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{FE58}' | '\u{FE63}'
    )
}

/// Control characters, joiners, marks of direction and variation selectors.
fn is_invisible(character: char) -> bool {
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
