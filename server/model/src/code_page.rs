//! Texts that an exporter wrote in a local code page, where the standard wants escapes.

use std::borrow::Cow;

use encoding_rs::Encoding;
use rustc_hash::FxHashMap;

use crate::Model;
use crate::defect::{Defect, DefectKind, excerpt};
use crate::step::{Field, Record, Scanned, is_utf8};

/// The code pages that Windows uses around the world, but for the Western one that is assumed.
const LIKELY: [&Encoding; 13] = {
    use encoding_rs::*;
    [
        WINDOWS_1251,
        WINDOWS_1250,
        WINDOWS_1253,
        WINDOWS_1254,
        WINDOWS_1255,
        WINDOWS_1256,
        WINDOWS_1257,
        WINDOWS_1258,
        WINDOWS_874,
        SHIFT_JIS,
        GBK,
        BIG5,
        EUC_KR,
    ]
};

/// The encoding of a model's raw bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CodePage(&'static Encoding);

impl CodePage {
    /// Takes the labels of the WHATWG Encoding Standard and Windows' numbers: `windows-1251`, `Shift_JIS`, `cp932`.
    pub fn named(name: &str) -> Option<CodePage> {
        let name = name.trim().to_ascii_lowercase();
        let label = match name.trim_start_matches("cp").trim_start_matches("windows-") {
            "932" => "shift_jis".into(),
            "936" => "gbk".into(),
            "949" => "euc-kr".into(),
            "950" => "big5".into(),
            number if number == "874" || number.starts_with("125") => format!("windows-{number}"),
            _ => name,
        };
        Encoding::for_label(label.as_bytes())
            .filter(|encoding| encoding.is_ascii_compatible())
            .map(CodePage)
    }

    pub fn name(self) -> &'static str {
        self.0.name()
    }

    fn decode(self, bytes: &[u8]) -> Option<Cow<'_, str>> {
        self.0
            .decode_without_bom_handling_and_without_replacement(bytes)
    }
}

/// The texts whose code page is a guess: what each was read as, and its string in the file.
#[derive(Default)]
pub(crate) struct GuessedTexts(FxHashMap<String, Box<[u8]>>);

impl Model {
    /// Whether the code page of any text is a guess.
    pub fn has_guessed_texts(&self) -> bool {
        !self.guessed_texts.0.is_empty()
    }

    /// What a text would be in the other common code pages. One that was no guess has no other readings.
    pub fn other_readings(&self, text: &str) -> Vec<(CodePage, String)> {
        let Some(string) = self.guessed_texts.0.get(text) else {
            return Vec::new();
        };
        let read = |page: CodePage| {
            Some((
                page,
                Field(page.decode(string)?.as_bytes()).text()?.into_owned(),
            ))
        };
        LIKELY.into_iter().map(CodePage).filter_map(read).collect()
    }
}

/// Rewrites raw bytes as UTF-8 if their code page is known, and reports the texts that remain a guess.
pub(crate) fn settle(scanned: &mut Scanned, code_page: Option<CodePage>) -> GuessedTexts {
    let mut guessed = GuessedTexts::default();
    if scanned.is_utf8 {
        return guessed;
    }
    if let Some(code_page) = code_page {
        transcode(scanned, code_page);
    }
    for records in scanned.records.chunk_by(|a, b| a.block == b.block) {
        let text = &scanned.texts[records[0].block as usize];
        if is_utf8(text) {
            continue;
        }
        for (record, arguments) in with_arguments(records, text) {
            for range in arguments
                .strings()
                .filter(|range| !is_utf8(&arguments.0[range.clone()]))
            {
                let string = Field(&arguments.0[range]);
                let read = string.text().unwrap_or_default();
                let example = || format!("\"{}\" in #{}", excerpt(&read), record.id);
                Defect::tally(
                    &mut scanned.defects,
                    DefectKind::UnknownEncoding,
                    1,
                    example,
                );
                guessed
                    .0
                    .entry(read.into_owned())
                    .or_insert_with(|| string.0.into());
            }
        }
    }
    guessed
}

fn transcode(scanned: &mut Scanned, code_page: CodePage) {
    // A short text in a code page can be valid UTF-8 by chance, so such texts go with the majority.
    let strings = scanned
        .texts
        .iter()
        .flat_map(|text| Field(text).strings().map(|range| &text[range]));
    let lead_of_utf8: isize = strings
        .filter(|string| !string.is_ascii())
        .map(|string| if is_utf8(string) { 1 } else { -1 })
        .sum();
    let is_in_code_page =
        |string: &[u8]| !string.is_ascii() && (lead_of_utf8 < 0 || !is_utf8(string));

    for records in scanned.records.chunk_by_mut(|a, b| a.block == b.block) {
        let text = &mut scanned.texts[records[0].block as usize];
        let (mut rewritten, mut starts) = (
            Vec::with_capacity(text.len()),
            Vec::with_capacity(records.len()),
        );
        for (_, arguments) in with_arguments(records, text) {
            starts.push(rewritten.len() as u32);
            let mut copied = 0;
            for range in arguments
                .strings()
                .filter(|range| is_in_code_page(&arguments.0[range.clone()]))
            {
                let Some(decoded) = code_page.decode(&arguments.0[range.clone()]) else {
                    continue;
                };
                rewritten.extend(&arguments.0[copied..range.start]);
                rewritten.extend(decoded.as_bytes());
                copied = range.end;
            }
            rewritten.extend(&arguments.0[copied..]);
        }
        for (record, start) in records.iter_mut().zip(starts) {
            record.start = start;
        }
        *text = rewritten.into();
    }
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
