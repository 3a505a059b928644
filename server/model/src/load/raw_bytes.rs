//! Deals with strings that hold raw bytes which are not UTF-8.

use crate::code_page::{CodePage, GuessedTexts};
use crate::defect::{Defect, DefectKind};
use crate::sentences;
use crate::step::{Field, Record, Scanned, is_utf8};

/// Rewrites raw bytes as UTF-8 if their code page is known, and reports the texts
/// that remain a guess.
pub(super) fn settle(scanned: &mut Scanned, code_page: Option<CodePage>) -> GuessedTexts {
    if scanned.is_utf8 {
        return GuessedTexts::default();
    }
    if let Some(code_page) = code_page {
        transcode(scanned, code_page);
    }
    report_guesses(scanned)
}

fn report_guesses(scanned: &mut Scanned) -> GuessedTexts {
    let mut guessed = GuessedTexts::default();
    for records in scanned.records.chunk_by(in_same_block) {
        let text = &scanned.texts[records[0].block as usize];
        if is_utf8(text) {
            continue;
        }
        for (record, arguments) in with_arguments(records, text) {
            for range in arguments.strings() {
                let string = Field(&arguments.0[range]);
                if is_utf8(string.0) {
                    continue;
                }
                let reading = string.text().unwrap_or_default();
                let example = || sentences::text_in(&reading, record.id);
                Defect::tally(
                    &mut scanned.defects,
                    DefectKind::UnknownEncoding,
                    1,
                    example,
                );
                guessed.insert(reading.into_owned(), string);
            }
        }
    }
    guessed
}

fn transcode(scanned: &mut Scanned, code_page: CodePage) {
    // A short text in a code page can be valid UTF-8 by chance, so such texts go with the majority.
    let trusts_utf8 = is_mostly_utf8(&scanned.texts);
    for records in scanned.records.chunk_by_mut(in_same_block) {
        let text = &mut scanned.texts[records[0].block as usize];
        let mut rewritten = Vec::with_capacity(text.len());
        let mut starts = Vec::with_capacity(records.len());
        for (_, arguments) in with_arguments(records, text) {
            starts.push(rewritten.len() as u32);
            copy_as_utf8(arguments, code_page, trusts_utf8, &mut rewritten);
        }
        for (record, start) in records.iter_mut().zip(starts) {
            record.start = start;
        }
        *text = rewritten.into();
    }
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

fn in_same_block(left: &Record, right: &Record) -> bool {
    left.block == right.block
}

/// The records of one block, each with its arguments in the block's text.
fn with_arguments<'a>(
    records: &'a [Record],
    text: &'a [u8],
) -> impl Iterator<Item = (&'a Record, Field<'a>)> {
    let ends = records
        .iter()
        .skip(1)
        .map(|next| next.start as usize)
        .chain([text.len()]);
    records
        .iter()
        .zip(ends)
        .map(|(record, end)| (record, Field(&text[record.start as usize..end])))
}
