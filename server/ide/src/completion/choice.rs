//! A name or value that can be chosen, before it is written as an item.

use std::borrow::Cow;

use ids_dictionary::Entry;
use ids_schema::Version;
use rustc_hash::FxHashMap;

use super::item::CompletionKind;
use crate::matching::{Query, Score, best_by};
use crate::sentences::completion as sentences;

#[derive(Default)]
pub(super) struct Choice<'a> {
    pub text: Cow<'a, str>,
    pub kind: CompletionKind,
    pub detail: Cow<'a, str>,
    /// How many elements of the models have it, in words.
    pub count: Option<String>,
    /// A property's set.
    pub set: Option<&'a str>,
    /// A property's type.
    pub data_type: Option<&'a str>,
    /// The versions that have it, where one of the specification's does not.
    pub only_in: Option<Vec<Version>>,
    /// A dictionary's code, with how well it matches. It may do so by its title.
    pub entry: Option<(Score, Entry<'a>)>,
}

impl<'a> Choice<'a> {
    pub fn new(text: impl Into<Cow<'a, str>>, kind: CompletionKind) -> Choice<'a> {
        Choice {
            text: text.into(),
            kind,
            ..Choice::default()
        }
    }

    pub fn value(text: impl Into<Cow<'a, str>>) -> Choice<'a> {
        Choice::new(text, CompletionKind::Value)
    }

    pub fn property(set: &'a str, name: &'a str, data_type: Option<&'a str>) -> Choice<'a> {
        Choice {
            set: Some(set),
            data_type,
            ..Choice::new(name, CompletionKind::Property)
        }
    }

    pub fn with_detail(self, detail: impl Into<Cow<'a, str>>) -> Choice<'a> {
        Choice {
            detail: detail.into(),
            ..self
        }
    }

    /// What tells it from other choices. In another set, the same name is another property.
    pub fn key(&self) -> (Cow<'a, str>, Option<&'a str>) {
        (self.text.clone(), self.set)
    }

    /// Editors indent an item's lines and convert its tabs, so a text that has either would come
    /// out changed.
    pub fn is_writable(&self) -> bool {
        let is_writable = |text: &str| !text.is_empty() && !text.contains(char::is_control);
        is_writable(&self.text) && self.set.is_none_or(is_writable)
    }

    /// "IFCLABEL in Pset_WallCommon, 412 in the model"
    pub fn full_detail(&self) -> String {
        let mut parts = Vec::new();
        if let Some(set) = self.set {
            parts.push(sentences::property_in_set(self.data_type, set));
        } else if !self.detail.is_empty() {
            parts.push(self.detail.to_string());
        }
        parts.extend(self.count.clone());
        parts.extend(self.only_in.as_deref().map(sentences::only_in));
        parts.join(", ")
    }
}

/// At most `limit` choices that match the query and can be written, the best first.
pub(super) fn best<'a>(
    choices: Vec<Choice<'a>>,
    query: &Query,
    limit: usize,
) -> Vec<(Score, Choice<'a>)> {
    let writable = choices.into_iter().filter(Choice::is_writable);
    let score = |choice: &Choice| match choice.entry {
        Some((score, _)) => Some(score),
        None => query.score(&choice.text),
    };
    best_by(writable, score, limit)
}

/// What the models have comes first, with its counts. Then comes the rest of what IFC defines.
pub(super) fn merged<'a>(in_models: Vec<Choice<'a>>, defined: Vec<Choice<'a>>) -> Vec<Choice<'a>> {
    let indexes: FxHashMap<_, _> = in_models.iter().map(Choice::key).zip(0..).collect();
    let mut choices = in_models;
    for definition in defined {
        let Some(&index) = indexes.get(&definition.key()) else {
            choices.push(definition);
            continue;
        };
        let found: &mut Choice = &mut choices[index];
        *found = Choice {
            count: found.count.take(),
            // The audit holds a standard property to the standard's type, whatever the model has.
            data_type: definition.data_type.or(found.data_type),
            ..definition
        };
    }
    choices
}
