//! Deals with strings that hold raw bytes which are not UTF-8.

use crate::code_page::{CodePage, GuessedTexts};
use crate::defect::{Defect, DefectKind};
use crate::sentences;
use crate::step::{Field, Records, Scanned, is_utf8};

/// Rewrites raw bytes as UTF-8 if their code page is known, and reports the texts
/// that remain a guess.
pub(super) fn settle(scanned: &mut Scanned, code_page: Option<CodePage>) -> GuessedTexts {
    if scanned.is_utf8 {
        return GuessedTexts::default();
    }
    if let Some(code_page) = code_page {
        transcode(&mut scanned.records, code_page);
    }
    report_guesses(scanned)
}

fn report_guesses(scanned: &mut Scanned) -> GuessedTexts {
    let (records, defects) = (&scanned.records, &mut scanned.defects);
    let mut guessed = GuessedTexts::default();
    for place in (0..records.count()).filter(|&place| !is_utf8(records.arguments(place).0)) {
        let arguments = records.arguments(place);
        let strings = arguments.strings().map(|range| Field(&arguments.0[range]));
        for string in strings.filter(|string| !is_utf8(string.0)) {
            let reading = string.text().unwrap_or_default();
            let example = || sentences::text_in(&reading, records.id(place));
            Defect::tally(defects, DefectKind::UnknownEncoding, 1, example);
            guessed.insert(reading.into_owned(), string);
        }
    }
    guessed
}

fn transcode(records: &mut Records, code_page: CodePage) {
    // A short text in a code page can be valid UTF-8 by chance, so such texts go with the majority.
    let trusts_utf8 = is_mostly_utf8(records.texts());
    records.rewrite(|arguments, output| copy_as_utf8(arguments, code_page, trusts_utf8, output));
}

/// Whether at least half of the strings that are not ASCII are valid UTF-8.
fn is_mostly_utf8(texts: &[Box<[u8]>]) -> bool {
    let mut lead_of_utf8: isize = 0;
    for text in texts {
        for range in Field(text).strings() {
            let string = &text[range];
            if !string.is_ascii() {
                lead_of_utf8 += if is_utf8(string) { 1 } else { -1 };
            }
        }
    }
    lead_of_utf8 >= 0
}

/// Appends a record's arguments to `output`, and decodes the strings that are in the code page.
fn copy_as_utf8(arguments: Field, code_page: CodePage, trusts_utf8: bool, output: &mut Vec<u8>) {
    let mut copied = 0;
    for range in arguments.strings() {
        let string = &arguments.0[range.clone()];
        if string.is_ascii() || (trusts_utf8 && is_utf8(string)) {
            continue;
        }
        let Some(decoded) = code_page.decode(string) else {
            continue;
        };
        output.extend(&arguments.0[copied..range.start]);
        output.extend(decoded.as_bytes());
        copied = range.end;
    }
    output.extend(&arguments.0[copied..]);
}
