//! Finds and names the first character in which two look-alike texts differ.
//!
//! A sign, here, is one character with the accents that follow it.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_script::UnicodeScript;

use super::forms::{is_dash, is_invisible, skeleton, tidy};
use crate::sentences::characters as say;

/// "the first letter is Cyrillic (U+0415)". `None` if the texts are equal or plainly differ.
pub fn difference(found: &str, wanted: &str) -> Option<String> {
    if found == wanted || skeleton(found) != skeleton(wanted) {
        return None;
    }
    let (found_signs, wanted_signs) = (signs(found), signs(wanted));
    let index = (0..).find(|&index| found_signs.get(index) != wanted_signs.get(index))?;
    let found_sign = found_signs.get(index).copied().unwrap_or_default();
    let wanted_sign = wanted_signs.get(index).copied().unwrap_or_default();

    let as_character = say::position(index, say::CHARACTER);
    if found_sign.starts_with(is_invisible) {
        return Some(say::found_has(&as_character, &described(found_sign)));
    }
    if wanted_sign.starts_with(is_invisible) {
        return Some(say::wanted_has(
            &as_character,
            wanted,
            &described(wanted_sign),
        ));
    }
    let position = if found_sign.starts_with(char::is_alphabetic) {
        say::position(index, say::LETTER)
    } else {
        as_character
    };
    let found_words = described(found_sign);
    // A plain character is what the reader expects, so it needs no words.
    if wanted_sign.is_ascii() && !found_sign.is_ascii() {
        return Some(say::found_has(&position, &found_words));
    }
    Some(say::both_have(
        &position,
        &found_words,
        wanted,
        &named(wanted_sign),
    ))
}

fn signs(text: &str) -> Vec<&str> {
    let mut signs = Vec::new();
    let mut start = 0;
    for (index, character) in text.char_indices().skip(1) {
        if is_invisible(character) || !is_combining_mark(character) {
            signs.push(&text[start..index]);
            start = index;
        }
    }
    if !text.is_empty() {
        signs.push(&text[start..]);
    }
    signs
}

/// "Cyrillic (U+0415)", "a no-break space (U+00A0)"
fn described(sign: &str) -> String {
    let words = kind(sign).unwrap_or_else(|| script(sign).into());
    with_code_points(&words, sign)
}

/// "the Cyrillic Е (U+0415)", "a no-break space (U+00A0)"
fn named(sign: &str) -> String {
    let words = kind(sign).unwrap_or_else(|| say::letter_of_script(script(sign), sign));
    with_code_points(&words, sign)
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
    if sign.chars().count() > 1 {
        return Some(say::with_separate_accent(character));
    }
    if let Some(name) = say::own_name(character) {
        return Some(name.into());
    }
    let words = match character {
        '\u{FF01}'..='\u{FF5E}' => say::full_width(&tidy(sign)),
        '\u{FF61}'..='\u{FFDC}' => say::half_width(&tidy(sign)),
        _ if character.is_whitespace() => say::OTHER_SPACE.into(),
        _ if is_invisible(character) => say::OTHER_INVISIBLE.into(),
        _ if is_dash(character) => say::OTHER_DASH.into(),
        _ if sign.nfd().count() > 1 => say::accented(character),
        _ if !character.is_alphabetic() || tidy(sign) != sign => say::the_sign(character),
        _ if !character.is_ascii() && script(sign) == "Latin" => say::the_letter(character),
        _ => return None,
    };
    Some(words)
}
