//! The editor's settings, in general and for each workspace folder.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

use ids_lint::Levels;
use serde_json::Value;
use tower_lsp_server::ls_types::Uri;

pub(super) const SECTION: &str = "ids-lsp";

#[derive(Default)]
pub(super) struct Settings {
    /// The workspace folders, as the client spells them.
    pub scopes: Vec<Uri>,
    general: Section,
    /// Only for the folders whose settings differ from the general ones.
    of_folders: HashMap<PathBuf, Section>,
}

#[derive(Default)]
struct Section {
    models: Vec<String>,
    levels: Levels,
    faults: Vec<String>,
}

/// Why the client is asked for its settings.
#[derive(Clone, Copy)]
pub(super) enum Pull {
    /// An empty answer leaves the initialization options in force.
    AtStart,
    AfterChange,
    /// The general settings are known already.
    FoldersOnly,
}

impl Settings {
    /// Takes the section, or all settings with the section among them. Settings of other tools change nothing.
    pub fn take_pushed(&mut self, written: &Value) {
        let has_our_key = ["models", "model", "rules"]
            .iter()
            .any(|key| written.get(key).is_some());
        if let Some(section) = written
            .get(SECTION)
            .or((has_our_key || is_empty(written)).then_some(written))
        {
            self.general = Section::read(section);
        }
    }

    /// Takes the client's answers. One that is null says nothing.
    pub fn take_pulled<'a>(
        &mut self,
        general: &Value,
        folders: impl Iterator<Item = (PathBuf, &'a Value)>,
        pull: Pull,
    ) {
        let is_news = match pull {
            Pull::AtStart => general.is_object() && !is_empty(general),
            Pull::AfterChange => general.is_object() || is_empty(general),
            Pull::FoldersOnly => false,
        };
        if is_news {
            self.general = Section::read(general);
        }
        let differs = |answer: &Value| {
            answer.is_object() && answer != general && !(is_empty(answer) && general.is_null())
        };
        self.of_folders = folders
            .filter(|(_, answer)| differs(answer))
            .map(|(path, answer)| (path, Section::read(answer)))
            .collect();
    }

    pub fn faults(&self) -> BTreeSet<String> {
        self.of_folders
            .values()
            .chain([&self.general])
            .flat_map(|section| section.faults.clone())
            .collect()
    }

    pub fn levels_for(&self, document: Option<&Path>, folders: &[PathBuf]) -> &Levels {
        &self.section(folder_around(document, folders)).levels
    }

    /// Paths count from the document's workspace folder, or else from its own.
    pub fn models_for(&self, document: Option<&Path>, folders: &[PathBuf]) -> Vec<PathBuf> {
        let around = folder_around(document, folders);
        let base = around
            .or(folders.first())
            .map(PathBuf::as_path)
            .or(document.and_then(Path::parent))
            .unwrap_or(Path::new(""));
        self.section(around)
            .models
            .iter()
            .map(|path| base.join(path.replace('\\', "/")))
            .collect()
    }

    fn section(&self, folder: Option<&PathBuf>) -> &Section {
        folder
            .and_then(|folder| self.of_folders.get(folder))
            .unwrap_or(&self.general)
    }
}

/// The innermost one. A document that is not saved yet is in none.
fn folder_around<'a>(document: Option<&Path>, folders: &'a [PathBuf]) -> Option<&'a PathBuf> {
    folders
        .iter()
        .filter(|folder| document.is_some_and(|document| document.starts_with(folder)))
        .max()
}

/// Lua writes an empty table as a list.
fn is_empty(written: &Value) -> bool {
    written
        .as_object()
        .is_some_and(|members| members.is_empty())
        || written.as_array().is_some_and(Vec::is_empty)
}

impl Section {
    fn read(written: &Value) -> Section {
        let (mut settings, mut faults) = (Section::default(), Vec::new());
        let mut fault = |key: &str, what: &str| {
            faults.push(format!(
                "the setting `{SECTION}.{}`: {what}",
                ids_spec::words::short(key)
            ))
        };
        for (key, value) in written.as_object().into_iter().flatten() {
            match (key.as_str(), value) {
                // The last two are the VS Code extension's own.
                (_, Value::Null) | ("server" | "trace", _) => {}
                ("models" | "model", Value::String(path)) => settings.models.push(path.clone()),
                ("models", Value::Array(paths)) if paths.iter().all(Value::is_string) => {
                    settings
                        .models
                        .extend(paths.iter().filter_map(Value::as_str).map(String::from));
                }
                ("rules", Value::Object(rules)) => {
                    for (code, level) in rules {
                        let level = level
                            .as_str()
                            .map_or_else(|| level.to_string(), String::from);
                        settings
                            .levels
                            .set(code, &level)
                            .unwrap_or_else(|what| fault(&format!("rules.{code}"), &what));
                    }
                }
                // Lua writes an empty table as either.
                ("models", Value::Object(none)) if none.is_empty() => {}
                ("rules", Value::Array(none)) if none.is_empty() => {}
                ("models" | "model", _) => fault(key, "it must be a list of paths"),
                ("rules", _) => fault(key, "it must give a level for each rule code"),
                _ => fault(
                    key,
                    "there is no such setting; there are `models` and `rules`",
                ),
            }
        }
        settings.models.retain(|path| !path.trim().is_empty());
        Section { faults, ..settings }
    }
}
