//! The editor's settings, in general and for each workspace folder.

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

use ids_workspace::{ModelChoice, Section, Settings};
use ls_types::{ConfigurationItem, ConfigurationParams, Uri, WorkspaceFoldersChangeEvent};
use serde_json::Value;

use super::convert;
use crate::sentences::lsp as sentences;

const SECTION: &str = "ids-lsp";

#[derive(Default)]
pub(super) struct EditorSettings {
    /// The workspace folders, as the client spells them.
    pub folders: Vec<Uri>,
    general: Read,
    /// Only for the folders whose settings differ from the general ones.
    of_folders: HashMap<PathBuf, Read>,
}

/// A section as far as it could be read.
#[derive(Default)]
struct Read {
    section: Section,
    faults: Vec<String>,
}

/// Why the client is asked for its settings.
#[derive(Clone, Copy)]
pub(super) enum Occasion {
    /// An empty answer leaves the initialization options in force.
    Start,
    Change,
    /// The general settings are known already.
    FoldersOnly,
}

/// A request for the general settings, and then for those of each folder.
pub(super) struct Question {
    occasion: Occasion,
    folders: Vec<Uri>,
}

impl Question {
    pub fn params(&self) -> ConfigurationParams {
        let scopes = [None]
            .into_iter()
            .chain(self.folders.iter().cloned().map(Some));
        let item = |scope_uri| ConfigurationItem {
            scope_uri,
            section: Some(SECTION.into()),
        };
        ConfigurationParams {
            items: scopes.map(item).collect(),
        }
    }
}

impl EditorSettings {
    pub fn question(&self, occasion: Occasion) -> Question {
        Question {
            occasion,
            folders: self.folders.clone(),
        }
    }

    /// Takes our section, or all settings with it among them. Those of other tools change nothing.
    pub fn take_pushed(&mut self, written: &Value) {
        let has_our_key = ["models", "model", "rules"]
            .iter()
            .any(|key| written.get(key).is_some());
        let is_our_section = has_our_key || is_empty(written);
        if let Some(section) = written.get(SECTION).or(is_our_section.then_some(written)) {
            self.general = Read::from(section);
        }
    }

    /// An answer that is null says nothing.
    pub fn take_answers(&mut self, question: Question, answers: &[Value]) {
        let Some((general, of_folders)) = answers.split_first() else {
            return;
        };
        let is_news = match question.occasion {
            Occasion::Start => general.is_object() && !is_empty(general),
            Occasion::Change => general.is_object() || is_empty(general),
            Occasion::FoldersOnly => false,
        };
        if is_news {
            self.general = Read::from(general);
        }

        self.of_folders.clear();
        for (folder, answer) in question.folders.iter().zip(of_folders) {
            let is_general = answer == general || (is_empty(answer) && general.is_null());
            if answer.is_object() && !is_general {
                self.of_folders
                    .extend(convert::path(folder).map(|path| (path, Read::from(answer))));
            }
        }
    }

    pub fn change_folders(&mut self, event: WorkspaceFoldersChangeEvent) {
        let removed: Vec<_> = event
            .removed
            .iter()
            .map(|folder| convert::path(&folder.uri))
            .collect();
        self.folders
            .retain(|uri| !removed.contains(&convert::path(uri)));
        self.folders
            .extend(event.added.into_iter().map(|folder| folder.uri));
    }

    pub fn faults(&self) -> BTreeSet<String> {
        let all = self.of_folders.values().chain([&self.general]);
        all.flat_map(|read| read.faults.clone()).collect()
    }

    pub fn for_workspace(&self) -> Settings {
        let of_folders = self
            .of_folders
            .iter()
            .map(|(folder, read)| (folder.clone(), read.section.clone()));
        Settings {
            folders: self.folders.iter().filter_map(convert::path).collect(),
            general: self.general.section.clone(),
            of_folders: of_folders.collect(),
            ..Settings::default()
        }
    }
}

/// Lua writes an empty table as an object or as a list.
fn is_empty(written: &Value) -> bool {
    written
        .as_object()
        .is_some_and(|members| members.is_empty())
        || written.as_array().is_some_and(Vec::is_empty)
}

impl Read {
    fn from(written: &Value) -> Read {
        let mut read = Read::default();
        let mut models = Vec::new();
        for (key, value) in written.as_object().into_iter().flatten() {
            match (key.as_str(), value) {
                // The last two are the VS Code extension's own.
                (_, Value::Null) | ("server" | "trace", _) => {}
                ("models" | "rules", _) if is_empty(value) => {}
                ("models" | "model", Value::String(path)) => models.push(path.clone()),
                ("models", Value::Array(paths)) if paths.iter().all(Value::is_string) => {
                    models.extend(paths.iter().filter_map(Value::as_str).map(String::from));
                }
                ("rules", Value::Object(rules)) => {
                    rules
                        .iter()
                        .for_each(|(code, level)| read.set_level(code, level));
                }
                ("models" | "model", _) => read.note_fault(key, sentences::MUST_LIST_PATHS),
                ("rules", _) => read.note_fault(key, sentences::MUST_GIVE_LEVELS),
                _ => read.note_fault(key, sentences::NO_SUCH_SETTING),
            }
        }
        models.retain(|path| !path.trim().is_empty());
        if !models.is_empty() {
            read.section.models = ModelChoice::InFolder(models);
        }
        read
    }

    fn set_level(&mut self, code: &str, level: &Value) {
        let level = level
            .as_str()
            .map_or_else(|| level.to_string(), String::from);
        if let Err(fault) = self.section.levels.set(code, &level) {
            self.note_fault(&format!("rules.{code}"), &fault);
        }
    }

    fn note_fault(&mut self, key: &str, fault: &str) {
        self.faults
            .push(sentences::about_setting(SECTION, key, fault));
    }
}
