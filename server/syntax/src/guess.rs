//! The likely code page of a file that is not the UTF-8 that it should be. Only a fix acts on it.

use std::collections::BTreeSet;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, ISO_8859_2, ISO_8859_4, ISO_8859_13, WINDOWS_1250, WINDOWS_1252, WINDOWS_1257,
};

use crate::{DecodeError, FileEncoding, apply_edits, decode};

#[derive(Clone, Debug, PartialEq)]
pub struct Guess {
    /// "Windows-1252"
    pub code_page: String,
    /// The file as that reads it, ready to be saved as UTF-8.
    pub text: String,
}

/// Signs of Windows-1252 that stand in any language's text, and so tell a detector nothing.
const COMMON_SIGNS: &str = "\u{A0}§©®°±²³µ·×–—‘’“”…€Øø";

/// `None` if the bytes can be read as they are, or if no one code page reads them all.
pub fn guess_code_page(bytes: &[u8]) -> Option<Guess> {
    let lacks_code_page = matches!(
        decode(bytes),
        Err(DecodeError::Malformed {
            encoding: "UTF-8",
            ..
        } | DecodeError::UnknownEncoding(_))
    );
    if !lacks_code_page || Encoding::for_bom(bytes).is_some() {
        return None;
    }
    let runs: Vec<_> = bytes
        .split(u8::is_ascii)
        .filter(|run| !run.is_empty())
        .collect();
    let encoding = if has_only_signs(bytes) {
        WINDOWS_1252
    } else {
        detect(bytes)
    };
    // A code page would garble what is UTF-8 already. Two-byte code pages form a little UTF-8 by chance.
    let runs_in_utf8 = runs
        .iter()
        .filter(|run| std::str::from_utf8(run).is_ok())
        .count();
    if runs_in_utf8
        > if encoding.is_single_byte() {
            0
        } else {
            runs.len() / 4
        }
    {
        return None;
    }
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
    // A byte that the code page has no character for reads as a control character.
    if text.contains(|character| ('\u{80}'..='\u{9F}').contains(&character)) {
        return None;
    }
    let text = apply_edits(&text, &FileEncoding::UTF_8.declaration_edit(&text));
    Some(Guess {
        code_page: encoding.name().replace("windows", "Windows"),
        text,
    })
}

/// Whether all that is not ASCII are lone signs, as in `m²`. Inside a word, such a byte is another code page's letter.
fn has_only_signs(bytes: &[u8]) -> bool {
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    let mut words =
        text.split(|character: char| character.is_ascii() && !character.is_ascii_alphabetic());
    words.all(|word| {
        let signs: Vec<_> = word
            .chars()
            .filter(|character| !character.is_ascii())
            .collect();
        let is_short = word.chars().count() <= 3;
        signs.is_empty() || signs.len() == 1 && is_short && COMMON_SIGNS.contains(signs[0])
    })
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

/// Whether another Latin code page differs only in a letter or two that are at home in Windows-1252, as `Fenętre` does
/// from `Fenêtre`. That is too little for the detector, so the commoner code page wins.
fn is_close_call(bytes: &[u8], detected: &'static Encoding) -> bool {
    if ![
        WINDOWS_1250,
        WINDOWS_1257,
        ISO_8859_2,
        ISO_8859_4,
        ISO_8859_13,
    ]
    .contains(&detected)
    {
        return false;
    }
    let [western, other] =
        [WINDOWS_1252, detected].map(|encoding| encoding.decode_without_bom_handling(bytes).0);
    let pairs = western.chars().zip(other.chars());
    let differing: BTreeSet<_> = pairs
        .filter(|(ours, theirs)| ours != theirs)
        .map(|(ours, _)| ours)
        .collect();
    differing.len() <= 2 && differing.iter().all(|&letter| "àãåèêñ²³".contains(letter))
}

impl Guess {
    /// The first few words that the guess decides, by which a reader can tell whether it is right.
    pub fn samples(&self) -> Vec<&str> {
        let is_gap = |character: char| character.is_ascii() && !character.is_ascii_alphanumeric();
        let mut samples = Vec::new();
        for word in self.text.split(is_gap).filter(|word| !word.is_ascii()) {
            if samples.len() < 3 && !samples.contains(&word) {
                samples.push(word);
            }
        }
        samples
    }
}
