//! The editor's settings.

use std::path::{Path, PathBuf};

use ids_lint::Levels;
use serde_json::Value;

pub(super) const SECTION: &str = "ids-lsp";

#[derive(Default)]
pub(super) struct Settings {
    models: Vec<String>,
    pub levels: Levels,
    pub faults: Vec<String>,
}

impl Settings {
    /// Takes the section, or all settings with the section among them. `None` if they are about something else.
    pub fn read(written: &Value) -> Option<Settings> {
        let is_section = ["models", "model", "rules"].iter().any(|key| written.get(key).is_some());
        let members = written.get(SECTION).or(is_section.then_some(written))?.as_object();
        let (mut settings, mut faults) = (Settings::default(), Vec::new());
        let mut fault = |key: &str, what: &str| {
            faults.push(format!("the setting `{SECTION}.{}`: {what}", ids_spec::words::short(key)))
        };
        for (key, value) in members.into_iter().flatten() {
            match (key.as_str(), value) {
                // The last two are the VS Code extension's own.
                (_, Value::Null) | ("server" | "trace", _) => {}
                ("models" | "model", Value::String(path)) => settings.models.push(path.clone()),
                ("models", Value::Array(paths)) if paths.iter().all(Value::is_string) => {
                    settings.models.extend(paths.iter().filter_map(Value::as_str).map(String::from));
                }
                ("rules", Value::Object(rules)) => {
                    for (code, level) in rules {
                        let level = level.as_str().map_or_else(|| level.to_string(), String::from);
                        settings.levels.set(code, &level).unwrap_or_else(|what| fault(&format!("rules.{code}"), &what));
                    }
                }
                // Lua writes an empty table as either.
                ("models", Value::Object(none)) if none.is_empty() => {}
                ("rules", Value::Array(none)) if none.is_empty() => {}
                ("models" | "model", _) => fault(key, "it must be a list of paths"),
                ("rules", _) => fault(key, "it must give a level for each rule code"),
                _ => fault(key, "there is no such setting; there are `models` and `rules`"),
            }
        }
        settings.models.retain(|path| !path.trim().is_empty());
        Some(Settings { faults, ..settings })
    }

    /// Paths count from the document's workspace folder, or else from its own.
    pub fn models_for(&self, document: Option<&Path>, folders: &[PathBuf]) -> Vec<PathBuf> {
        let around = folders.iter().filter(|folder| document.is_none_or(|document| document.starts_with(folder))).max();
        let base = around
            .or(folders.first())
            .map(PathBuf::as_path)
            .or(document.and_then(Path::parent))
            .unwrap_or(Path::new(""));
        self.models.iter().map(|path| base.join(path.replace('\\', "/"))).collect()
    }
}
