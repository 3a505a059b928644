//! Holds the words that point out a character which looks like another.

use crate::words::quoted;

pub const LETTER: &str = "letter";
pub const CHARACTER: &str = "character";
pub const OTHER_SPACE: &str = "another kind of space";
pub const OTHER_DASH: &str = "another kind of dash";
pub const OTHER_INVISIBLE: &str = "an invisible character";

/// The characters that are so often mistaken that they have a name of their own.
pub fn own_name(character: char) -> Option<&'static str> {
    let name = match character {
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
        _ => return None,
    };
    Some(name)
}

pub fn with_separate_accent(letter: char) -> String {
    format!("{letter} with a separate accent")
}

pub fn full_width(usual_form: &str) -> String {
    format!("a full-width {usual_form}")
}

pub fn half_width(usual_form: &str) -> String {
    format!("a half-width {usual_form}")
}

pub fn accented(letter: char) -> String {
    format!("the accented {letter}")
}

pub fn the_sign(sign: char) -> String {
    format!("the sign {sign}")
}

pub fn the_letter(letter: char) -> String {
    format!("the letter {letter}")
}

/// "the Cyrillic Е"
pub fn letter_of_script(script: &str, letter: &str) -> String {
    format!("the {script} {letter}")
}

/// "the first letter", "character 6". The index counts from 0.
pub fn position(index: usize, noun: &str) -> String {
    match ["first", "second", "third", "fourth", "fifth"].get(index) {
        Some(ordinal) => format!("the {ordinal} {noun}"),
        None => format!("character {}", index + 1),
    }
}

pub fn found_has(position: &str, found: &str) -> String {
    format!("{position} is {found}")
}

pub fn wanted_has(position: &str, wanted_text: &str, wanted: &str) -> String {
    format!("{position} of {} is {wanted}", quoted(wanted_text))
}

pub fn both_have(position: &str, found: &str, wanted_text: &str, wanted: &str) -> String {
    format!(
        "{position} is {found}, where {} has {wanted}",
        quoted(wanted_text)
    )
}
