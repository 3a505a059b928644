//! The text of `ids-lsp.toml`: how it is read, and how a link or a table of waivers is added to it.

use std::collections::BTreeMap;
use std::path::Path;

use glob::Pattern;
use ids_paths::Platform;
use serde::Deserialize;

use crate::{patterns, sentences};

pub(crate) const FILE_NAME: &str = "ids-lsp.toml";

/// The file as it is written.
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default, rename_all = "kebab-case")]
pub(crate) struct Written {
    pub link: Vec<LinkTable>,
    pub rules: BTreeMap<String, String>,
    pub property_sets: Vec<String>,
    pub dictionaries: Vec<String>,
    pub waivers: Option<String>,
    pub model_encoding: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct LinkTable {
    ids: String,
    pub models: Vec<String>,
}

impl LinkTable {
    /// `ids` counts from the folder of the settings file.
    pub fn applies_to(&self, ids: &Path) -> bool {
        let pattern = self.ids.replace('\\', "/");
        patterns::matches(pattern.trim_start_matches("./"), ids)
    }

    pub fn faults(&self) -> Vec<String> {
        let of_models = self.models.iter().map(|pattern| ("link.models", pattern));
        let mut faults = Vec::new();
        for (key, pattern) in of_models.chain([("link.ids", &self.ids)]) {
            if let Err(fault) = Pattern::new(&pattern.replace('\\', "/")) {
                faults.push(sentences::about_key(key, fault));
            }
        }
        faults
    }
}

pub(crate) fn parse(bytes: &[u8]) -> Result<Written, String> {
    let (text, _) = ids_syntax::decode(bytes).map_err(|_| sentences::SAVE_AS_UTF8)?;
    toml::from_str(&with_forward_slashes(&text)).map_err(|error| {
        let offset = error.span().map_or(0, |span| span.start);
        let before = text.bytes().take(offset);
        let line = before.filter(|&byte| byte == b'\n').count();
        let source = text.lines().nth(line).unwrap_or_default();
        sentences::about_line(line + 1, source, error.message())
    })
}

/// The file with one more `[[link]]` table at its end.
pub(crate) fn with_link(bytes: &[u8], ids: &str, model: &str) -> Result<Vec<u8>, String> {
    changed(bytes, |mut text, newline| {
        if !text.is_empty() {
            let missing = if text.ends_with('\n') { 1 } else { 2 };
            text += &newline.repeat(missing);
        }
        let [ids, model] = [ids, model].map(|path| toml::Value::String(Pattern::escape(path)));
        text + &format!("[[link]]{newline}ids = {ids}{newline}models = [{model}]{newline}")
    })
}

/// The file with the setting `waivers` at its top, as it would belong to any table above it.
pub(crate) fn with_waivers(bytes: &[u8], path: &str) -> Result<Vec<u8>, String> {
    changed(bytes, |text, newline| {
        let path = toml::Value::String(path.into());
        let gap = if text.starts_with(['[', '#']) {
            newline
        } else {
            ""
        };
        format!("waivers = {path}{newline}{gap}{text}")
    })
}

/// `change` gets the text and its line end. All that it leaves stays as it is.
fn changed(bytes: &[u8], change: impl FnOnce(String, &str) -> String) -> Result<Vec<u8>, String> {
    let (text, encoding) = ids_syntax::decode(bytes).map_err(|_| sentences::SAVE_AS_UTF8)?;
    let is_new_on_windows = text.is_empty() && Platform::HERE == Platform::Windows;
    let newline = if text.contains("\r\n") || is_new_on_windows {
        "\r\n"
    } else {
        "\n"
    };
    let bytes = encoding.encode(&change(text, newline));
    parse(&bytes)?;
    Ok(bytes)
}

/// `"models\new.ifc"` is a path to its author, but an error or a line break to TOML. Each
/// backslash that is mended becomes one slash, so an error keeps its place.
fn with_forward_slashes(text: &str) -> String {
    let mend = |between_quotes: &str| {
        if is_pasted_path(between_quotes) {
            between_quotes.replace('\\', "/")
        } else {
            with_escapes_kept(between_quotes)
        }
    };
    let pieces: Vec<_> = text.split('"').map(mend).collect();
    pieces.join("\"")
}

/// Whether a text starts at a drive or a share, and has backslashes as Explorer gives them. Then
/// none of them is an escape: not those of `\\server`, nor that of `\users\u123456`.
fn is_pasted_path(text: &str) -> bool {
    match text.as_bytes() {
        [_, b':', b'\\', next, ..] => *next != b'\\',
        [b'\\', b'\\', ..] => text.replace(r"\\", "").contains('\\') && !text.starts_with(r"\\\"),
        _ => false,
    }
}

/// A backslash stays where it is doubled or gives a character's number.
fn with_escapes_kept(text: &str) -> String {
    let starts_number = |after: &str| {
        let digits = after.strip_prefix('u').and_then(|rest| rest.get(..4));
        digits.is_some_and(|digits| digits.bytes().all(|digit| digit.is_ascii_hexdigit()))
    };
    let mut mended = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('\\') {
        mended += before;
        rest = after;
        if let Some(after_pair) = after.strip_prefix('\\') {
            mended += r"\\";
            rest = after_pair;
        } else {
            mended.push(if starts_number(after) { '\\' } else { '/' });
        }
    }
    mended + rest
}
