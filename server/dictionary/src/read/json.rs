//! Reads JSON leniently, and keeps the place of each value and the digits of each number.

use std::collections::BTreeMap;

use ids_spec::lexical;
use serde_json::Value;
use serde_json::value::RawValue;

use crate::code::tidy;
use crate::sentences;

/// A value that is not read yet.
#[derive(Clone, Copy)]
pub(super) struct Json<'a>(&'a str);

/// What is wrong with a value.
pub(super) struct Fault<'a> {
    at: Json<'a>,
    message: String,
}

pub(super) type Result<'a, T> = std::result::Result<T, Fault<'a>>;

/// An object without its nulls and empty texts. Its keys are in lower case, in today's spelling.
#[derive(Clone)]
pub(super) struct Object<'a> {
    whole: Json<'a>,
    fields: BTreeMap<String, Json<'a>>,
}

pub(super) fn parse(text: &str) -> std::result::Result<Json<'_>, String> {
    match serde_json::from_str::<&RawValue>(text) {
        Ok(raw) => Ok(Json(raw.get())),
        Err(_) if text.trim().is_empty() => Err(sentences::EMPTY.into()),
        Err(error) if error.is_eof() => Err(sentences::at_line(error.line(), sentences::CUT_OFF)),
        Err(error) => {
            let cause = error.to_string();
            let cause = cause.split(" at line ").next().unwrap_or_default();
            let message = sentences::not_json(cause);
            Err(sentences::at_column(
                error.line(),
                error.column().max(1),
                message,
            ))
        }
    }
}

impl Fault<'_> {
    /// The message with its place in the text that was parsed.
    pub fn placed_in(&self, text: &str) -> String {
        let before = &text[..self.at.0.as_ptr().addr() - text.as_ptr().addr()];
        let last_line = before.rsplit('\n').next().unwrap_or_default();
        let line = before.matches('\n').count() + 1;
        sentences::at_column(line, last_line.chars().count() + 1, &self.message)
    }
}

impl<'a> Json<'a> {
    pub fn fault(self, message: impl Into<String>) -> Fault<'a> {
        Fault {
            at: self,
            message: message.into(),
        }
    }

    fn is_not(self, kind: &str) -> Fault<'a> {
        self.fault(sentences::expected(kind, self.0))
    }

    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    /// Whether it holds no value at any depth, as in a template that is not filled in.
    pub fn is_blank(self) -> bool {
        serde_json::from_str(self.0).is_ok_and(|value| holds_nothing(&value))
    }

    pub fn object(self) -> Result<'a, Object<'a>> {
        let written: BTreeMap<String, &RawValue> =
            serde_json::from_str(self.0).map_err(|_| self.is_not(sentences::AN_OBJECT))?;
        let filled = written
            .into_iter()
            .filter(|(_, raw)| !matches!(raw.get(), "null" | "\"\""));
        Ok(Object {
            whole: self,
            fields: filled
                .map(|(key, raw)| (modern(&key), Json(raw.get())))
                .collect(),
        })
    }

    pub fn items(self) -> Result<'a, Vec<Json<'a>>> {
        let items: Vec<Option<&RawValue>> =
            serde_json::from_str(self.0).map_err(|_| self.is_not(sentences::A_LIST))?;
        Ok(items
            .into_iter()
            .flatten()
            .map(|raw| Json(raw.get()))
            .collect())
    }

    /// A number counts as it is written, so the code 21.10 keeps its zero.
    pub fn text(self) -> Result<'a, String> {
        if !self.0.starts_with(['"', '{', '[']) {
            return Ok(self.0.into());
        }
        let text = serde_json::from_str::<String>(self.0);
        Ok(tidy(&text.map_err(|_| self.is_not(sentences::A_TEXT))?))
    }
}

fn holds_nothing(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.iter().all(holds_nothing),
        Value::Object(fields) => fields.values().all(holds_nothing),
        _ => value.is_null(),
    }
}

/// Older files say "classification" for a class, "domain" for a dictionary, and "namespace URI".
fn modern(key: &str) -> String {
    let mut key = key.to_ascii_lowercase();
    for (old, new) in [
        ("classifications", "classes"),
        ("classification", "class"),
        ("domain", "dictionary"),
        ("namespace", ""),
    ] {
        if key.contains(old) {
            key = key.replace(old, new);
        }
    }
    key
}

impl<'a> Object<'a> {
    pub fn fault(&self, message: &str) -> Fault<'a> {
        self.whole.fault(message)
    }

    /// `keys` are the names that the field may have, with spaces between them.
    pub fn get(&self, keys: &str) -> Option<Json<'a>> {
        keys.split(' ')
            .find_map(|key| self.fields.get(key).copied())
    }

    pub fn has(&self, keys: &str) -> bool {
        self.get(keys).is_some()
    }

    pub fn text(&self, keys: &str) -> Result<'a, String> {
        self.get(keys).map_or(Ok(String::new()), Json::text)
    }

    pub fn is_true(&self, keys: &str) -> Result<'a, bool> {
        Ok(lexical::boolean(&self.text(keys)?) == Some(true))
    }

    pub fn number(&self, keys: &str) -> Result<'a, Option<f64>> {
        let Some(value) = self.get(keys) else {
            return Ok(None);
        };
        let number = lexical::number(&value.text()?).filter(|number| number.is_finite());
        number
            .map(Some)
            .ok_or_else(|| value.is_not(sentences::A_NUMBER))
    }

    pub fn items(&self, keys: &str) -> Result<'a, Vec<Json<'a>>> {
        self.get(keys).map_or(Ok(Vec::new()), Json::items)
    }

    /// A list of texts, or one text that stands for a list.
    pub fn texts(&self, keys: &str) -> Result<'a, Vec<String>> {
        let items = match self.get(keys) {
            Some(only) if only.0.starts_with('"') => vec![only],
            _ => self.items(keys)?,
        };
        let mut texts = items
            .into_iter()
            .map(Json::text)
            .collect::<Result<Vec<_>>>()?;
        texts.retain(|text| !text.is_empty());
        Ok(texts)
    }
}
