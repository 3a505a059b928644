//! Guesses the code page of a file that should be UTF-8 but is not.

use std::collections::BTreeSet;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, ISO_8859_2, ISO_8859_4, ISO_8859_13, WINDOWS_1250, WINDOWS_1252, WINDOWS_1257,
};

use crate::edit::apply_edits;
use crate::encoding::{DecodeError, FileEncoding, decode};

#[derive(Clone, Debug, PartialEq)]
pub struct Guess {
    /// A name such as "Windows-1252".
    pub code_page: String,
    /// The file as it reads in that code page, ready to be saved as UTF-8.
    pub text: String,
}

/// Signs of Windows-1252 that stand in any language's text, and so tell a detector nothing.
const COMMON_SIGNS: &str = "\u{A0}§©®°±²³µ·×–—‘’“”…€Øø";

/// Letters of Windows-1252 whose bytes are other letters in its eastern neighbours.
const WESTERN_LETTERS: &str = "àãåèêñ²³";

const MAX_SAMPLES: usize = 3;

/// `None` if the bytes can be read as they are, or if no one code page reads them all. For XML,
/// only a fix acts on the guess.
pub fn guess_code_page(bytes: &[u8]) -> Option<Guess> {
    if !lacks_code_page(bytes) {
        return None;
    }
    let guess = guess_plain_text(bytes)?;
    let new_declaration = FileEncoding::UTF_8.declaration_edit(&guess.text);
    Some(Guess {
        text: apply_edits(&guess.text, &new_declaration),
        ..guess
    })
}

/// Reads bytes that are not UTF-8 and cannot name their encoding, as those of a CSV file.
pub fn guess_plain_text(bytes: &[u8]) -> Option<Guess> {
    let encoding = if has_only_signs(bytes) {
        WINDOWS_1252
    } else {
        detect(bytes)
    };
    // A code page would garble what is UTF-8 already.
    if is_partly_utf_8(bytes, encoding) {
        return None;
    }
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
    // A byte that the code page has no character for reads as a control character.
    if text.contains(|character| ('\u{80}'..='\u{9F}').contains(&character)) {
        return None;
    }
    Some(Guess {
        code_page: encoding.name().replace("windows", "Windows"),
        text: text.into_owned(),
    })
}

/// Whether the file is not UTF-8, and does not say what else it is.
fn lacks_code_page(bytes: &[u8]) -> bool {
    if Encoding::for_bom(bytes).is_some() {
        return false;
    }
    match decode(bytes) {
        Err(DecodeError::Malformed { encoding, .. }) => encoding == "UTF-8",
        Err(DecodeError::UnknownEncoding(_)) => true,
        _ => false,
    }
}

fn is_partly_utf_8(bytes: &[u8], guessed: &'static Encoding) -> bool {
    let runs = || bytes.split(u8::is_ascii).filter(|run| !run.is_empty());
    let runs_in_utf_8 = runs().filter(|run| std::str::from_utf8(run).is_ok());
    // A code page with two bytes for a character forms a little UTF-8 by chance.
    let by_chance = if guessed.is_single_byte() {
        0
    } else {
        runs().count() / 4
    };
    runs_in_utf_8.count() > by_chance
}

/// Whether everything outside ASCII is a lone sign, as in `m²`.
///
/// Inside a longer word, the same byte is more likely a letter of another code page.
fn has_only_signs(bytes: &[u8]) -> bool {
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    let is_gap = |character: char| character.is_ascii() && !character.is_ascii_alphabetic();
    text.split(is_gap).all(is_ascii_or_lone_sign)
}

fn is_ascii_or_lone_sign(word: &str) -> bool {
    let mut signs = word.chars().filter(|character| !character.is_ascii());
    match (signs.next(), signs.next()) {
        (None, _) => true,
        (Some(sign), None) => word.chars().count() <= 3 && COMMON_SIGNS.contains(sign),
        _ => false,
    }
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let detected = detector.guess(None, Utf8Detection::Deny);
    if is_close_call(bytes, detected) {
        WINDOWS_1252
    } else {
        detected
    }
}

/// Whether the detected reading differs from Windows-1252 in only one or two western letters.
///
/// `Fenętre` and `Fenêtre` give the detector too little to go by, so the commoner code page wins.
fn is_close_call(bytes: &[u8], detected: &'static Encoding) -> bool {
    let neighbours = [
        WINDOWS_1250,
        WINDOWS_1257,
        ISO_8859_2,
        ISO_8859_4,
        ISO_8859_13,
    ];
    if !neighbours.contains(&detected) {
        return false;
    }
    let (as_western, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    let (as_detected, _) = detected.decode_without_bom_handling(bytes);
    let mut differing = BTreeSet::new();
    for (western_letter, detected_letter) in as_western.chars().zip(as_detected.chars()) {
        if western_letter != detected_letter {
            differing.insert(western_letter);
        }
    }
    let is_western = |&letter: &char| WESTERN_LETTERS.contains(letter);
    differing.len() <= 2 && differing.iter().all(is_western)
}

impl Guess {
    /// The first few words that the guess decides, by which a reader can tell whether it is right.
    pub fn samples(&self) -> Vec<&str> {
        let is_gap = |character: char| character.is_ascii() && !character.is_ascii_alphanumeric();
        let mut samples = Vec::new();
        for word in self.text.split(is_gap).filter(|word| !word.is_ascii()) {
            if samples.len() < MAX_SAMPLES && !samples.contains(&word) {
                samples.push(word);
            }
        }
        samples
    }
}
