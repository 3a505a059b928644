//! Reads an earlier JSON report, and keeps just enough of each failure to know it again.

use std::borrow::Cow;
use std::io::{BufRead, BufReader, Read};

use serde::{Deserialize, Deserializer};

use super::sentences;
use crate::identity::{GlobalIds, Key};

const UTF8_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// An earlier JSON report, of any release.
#[derive(Deserialize)]
pub struct Earlier {
    version: u64,
    pub(super) files: Vec<File>,
}

#[derive(Deserialize)]
pub(super) struct File {
    pub path: String,
    pub variant: Option<String>,
    pub models: Vec<Model>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Model {
    pub path: String,
    /// The first release did not write this.
    pub global_ids: Option<GlobalIds>,
    pub specifications: Vec<Specification>,
}

#[derive(Deserialize)]
pub(super) struct Specification {
    pub name: String,
    pub identifier: Option<String>,
    /// The first release did not write this.
    pub selection: Option<String>,
    status: String,
    pub applicable: usize,
    pub requirements: Vec<Requirement>,
    /// What a prohibited specification selected.
    #[serde(default)]
    failures: Vec<Key>,
    #[serde(default)]
    waivers: Vec<Key>,
}

#[derive(Deserialize)]
pub(super) struct Requirement {
    pub facet: String,
    /// The first release did not write this.
    pub meaning: Option<String>,
    failures: Vec<Key>,
    #[serde(default)]
    waivers: Vec<Key>,
}

impl Earlier {
    /// The error says why the bytes are no report.
    pub fn read(bytes: &[u8]) -> Result<Earlier, String> {
        let text = text_of(bytes)?;
        if text.trim().is_empty() {
            return Err(sentences::IS_EMPTY.into());
        }
        let earlier: Earlier = serde_json::from_str(&text).map_err(|error| match error {
            _ if error.is_eof() => sentences::cut_off(error),
            _ => sentences::not_a_report(error),
        })?;
        match earlier.version {
            1 => Ok(earlier),
            other => Err(sentences::unknown_version(other)),
        }
    }

    /// Reads UTF-8 without holding all of it, which takes longer. `None` for anything else than a
    /// sound report, of which [`Earlier::read`] can tell more.
    pub fn stream(text: impl Read) -> Option<Earlier> {
        let mut text = BufReader::new(text);
        if text.fill_buf().ok()?.starts_with(UTF8_MARK) {
            text.consume(UTF8_MARK.len());
        }
        let earlier: Earlier = serde_json::from_reader(text).ok()?;
        (earlier.version == 1).then_some(earlier)
    }
}

/// Windows PowerShell saves a program's output as UTF-16.
fn text_of(bytes: &[u8]) -> Result<Cow<'_, str>, &'static str> {
    if let Ok(text) = str::from_utf8(bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes)) {
        return Ok(text.into());
    }
    let (text, _) = ids_syntax::decode(bytes).map_err(|_| sentences::NOT_TEXT)?;
    Ok(text.into())
}

impl Specification {
    pub fn was_checked(&self) -> bool {
        self.status != "invalid"
    }

    /// The elements that failed the requirement with this index, waived or not.
    pub fn failures_of(&self, requirement: Option<usize>) -> impl Iterator<Item = Key> {
        let (failures, waivers) = match requirement.map(|index| &self.requirements[index]) {
            Some(requirement) => (&requirement.failures, &requirement.waivers),
            None => (&self.failures, &self.waivers),
        };
        failures.iter().chain(waivers).copied()
    }

    /// The index of each requirement, and `None` for what is prohibited.
    pub fn places(&self) -> impl Iterator<Item = Option<usize>> + use<> {
        (0..self.requirements.len()).map(Some).chain([None])
    }

    pub fn all_failures(&self) -> impl Iterator<Item = Key> {
        self.places().flat_map(|place| self.failures_of(place))
    }
}

/// A text that is copied only if it has an escape.
#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Failure<'a> {
    #[serde(borrow)]
    class: Text<'a>,
    global_id: Option<Text<'a>>,
    name: Option<Text<'a>>,
}

impl<'de> Deserialize<'de> for Key {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Key, D::Error> {
        let failure = Failure::deserialize(deserializer)?;
        let [global_id, name] = [&failure.global_id, &failure.name].map(Option::as_ref);
        let [global_id, name] = [global_id, name].map(|text| Some(&*text?.0));
        Ok(Key::new(global_id, &failure.class.0, name))
    }
}
