//! The local code pages in which some exporters write texts, where the standard wants escapes.

use std::borrow::Cow;

use encoding_rs::Encoding;
use rustc_hash::FxHashMap;

use crate::step::Field;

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
    /// Takes the labels of the WHATWG Encoding Standard and Windows' numbers, such as
    /// `windows-1251`, `Shift_JIS` and `cp932`.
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

    pub(crate) fn decode(self, bytes: &[u8]) -> Option<Cow<'_, str>> {
        self.0
            .decode_without_bom_handling_and_without_replacement(bytes)
    }
}

/// The texts whose code page is a guess: what each was read as, and its string in the file.
#[derive(Default)]
pub(crate) struct GuessedTexts(FxHashMap<String, Box<[u8]>>);

impl GuessedTexts {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Notes the string, with its quotes, that a text was read from.
    pub fn insert(&mut self, text: String, string: Field) {
        self.0.entry(text).or_insert_with(|| string.0.into());
    }

    pub fn other_readings(&self, text: &str) -> Vec<(CodePage, String)> {
        let Some(string) = self.0.get(text) else {
            return Vec::new();
        };
        let read_in = |code_page: CodePage| {
            let decoded = code_page.decode(string)?;
            let reading = Field(decoded.as_bytes()).text()?;
            Some((code_page, reading.into_owned()))
        };
        LIKELY
            .into_iter()
            .map(CodePage)
            .filter_map(read_in)
            .collect()
    }
}
