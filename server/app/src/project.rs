//! `ids-lsp.toml`, and the property set templates that it names.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use glob::{MatchOptions, Pattern};
use ids_lint::Levels;
use ids_model::CodePage;
use ids_schema::PropertySets;
use serde::Deserialize;

use crate::files::{self, Stamp};

pub const FILE_NAME: &str = "ids-lsp.toml";

/// Windows and macOS users do not tell `.IFC` from `.ifc`.
const MATCHING: MatchOptions = MatchOptions {
    case_sensitive: false,
    require_literal_separator: true,
    require_literal_leading_dot: true,
};

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default, rename_all = "kebab-case")]
struct Written {
    link: Vec<Link>,
    rules: BTreeMap<String, String>,
    property_sets: Vec<String>,
    model_encoding: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Link {
    ids: String,
    models: Vec<String>,
}

#[derive(Default)]
pub struct Project {
    folder: PathBuf,
    links: Vec<Link>,
    pub levels: Levels,
    pub sets: Arc<PropertySets>,
    /// The encoding of raw bytes in models, where they are not UTF-8.
    pub code_page: Option<CodePage>,
    /// What is wrong with the file. The rest of it still counts.
    pub fault: Option<String>,
    /// The files that it was read from.
    sources: Vec<(PathBuf, Stamp)>,
}

impl Project {
    /// The nearest settings file above an IDS.
    pub fn locate(ids: &Path) -> Option<PathBuf> {
        let ids = files::real(ids);
        ids.ancestors()
            .skip(1)
            .map(|folder| folder.join(FILE_NAME))
            .find(|path| path.is_file())
    }

    pub fn load(path: Option<&Path>) -> Project {
        let Some(path) = path else {
            return Project::default();
        };
        let folder = path.parent().unwrap_or(path).into();
        let mut project = Project {
            folder,
            sources: vec![(path.into(), files::stamp(path))],
            ..Project::default()
        };
        project.fault = project
            .read(path)
            .err()
            .map(|fault| format!("{}: {fault}", path.display()));
        project
    }

    /// Whether [`Project::load`] would give the same again.
    pub fn is_current(&self, path: Option<&Path>) -> bool {
        self.sources.first().map(|(first, _)| first.as_path()) == path
            && self
                .sources
                .iter()
                .all(|(path, stamp)| files::stamp(path) == *stamp)
    }

    fn read(&mut self, path: &Path) -> Result<(), String> {
        let (text, _) = files::read_text(path)
            .map_err(|error| error.to_string())?
            .map_err(|_| "save the file as UTF-8")?;
        let written: Written = toml::from_str(&with_forward_slashes(&text)).map_err(|error| {
            let line = error.span().map_or(0, |span| {
                text[..span.start.min(text.len())].matches('\n').count()
            });
            format!(
                "line {} (`{}`): {}",
                line + 1,
                ids_spec::words::short(text.lines().nth(line).unwrap_or_default().trim()),
                error.message()
            )
        })?;
        self.links = written.link;
        let mut faults: Vec<_> = written
            .rules
            .iter()
            .filter_map(|(code, level)| {
                self.levels
                    .set(code, level)
                    .err()
                    .map(|fault| format!("`rules.{code}`: {fault}"))
            })
            .collect();
        for (key, pattern) in self.links.iter().flat_map(|link| {
            link.models
                .iter()
                .map(|each| ("models", each))
                .chain([("ids", &link.ids)])
        }) {
            faults.extend(
                Pattern::new(&pattern.replace('\\', "/"))
                    .err()
                    .map(|error| format!("`link.{key}`: {error}")),
            );
        }
        self.code_page = written.model_encoding.as_deref().and_then(CodePage::named);
        if let Some(name) = written.model_encoding.filter(|_| self.code_page.is_none()) {
            let name = ids_spec::words::quoted(&name);
            faults.push(format!(
                "`model-encoding`: {name} is no code page; use a name such as windows-1251 or shift_jis"
            ));
        }
        let mut sets = Vec::new();
        for template in written
            .property_sets
            .iter()
            .flat_map(|pattern| self.expand(pattern))
            .collect::<Vec<_>>()
        {
            self.sources
                .push((template.clone(), files::stamp(&template)));
            match files::load_model(&template, self.code_page, &Default::default())
                .map(|model| model.property_set_templates())
            {
                Ok(found) if !found.is_empty() => sets.extend(found),
                Ok(_) => faults.push(format!(
                    "`property-sets`: {} holds no IfcPropertySetTemplate",
                    template.display()
                )),
                Err(error) => {
                    faults.push(format!("`property-sets`: {}: {error}", template.display()))
                }
            }
        }
        self.sets = Arc::new(sets.into_iter().collect());
        if faults.is_empty() {
            Ok(())
        } else {
            Err(faults.join("; "))
        }
    }

    /// The models of every link whose pattern matches an IDS.
    pub fn models_for(&self, ids: &Path) -> Vec<PathBuf> {
        let ids = files::real(ids);
        let Ok(relative) = ids.strip_prefix(&self.folder) else {
            return Vec::new();
        };
        let matches = |link: &&Link| {
            let pattern = link.ids.replace('\\', "/");
            let pattern = pattern.trim_start_matches("./");
            Path::new(pattern) == relative
                || Pattern::new(pattern)
                    .is_ok_and(|pattern| pattern.matches_path_with(relative, MATCHING))
        };
        self.links
            .iter()
            .filter(matches)
            .flat_map(|link| &link.models)
            .flat_map(|pattern| self.expand(pattern))
            .collect()
    }

    /// A pattern that matches nothing stands for itself, so that it is reported as missing.
    fn expand(&self, pattern: &str) -> Vec<PathBuf> {
        let pattern = pattern.replace('\\', "/");
        let plain = self.folder.join(&pattern);
        if plain.exists() {
            return vec![plain];
        }
        let whole = Path::new(&Pattern::escape(&self.folder.to_string_lossy())).join(&pattern);
        let found: Vec<_> = glob::glob_with(&whole.to_string_lossy(), MATCHING)
            .into_iter()
            .flatten()
            .flatten()
            .filter(|path| !path.is_dir())
            .collect();
        if found.is_empty() { vec![plain] } else { found }
    }
}

/// `"models\new.ifc"` is a path to its author, but an error or a line break to TOML. So a backslash is read as a
/// slash, unless it is doubled or gives a character's number.
fn with_forward_slashes(text: &str) -> String {
    let is_number = |after: &str| {
        after
            .strip_prefix('u')
            .and_then(|rest| rest.get(..4))
            .is_some_and(|digits| digits.bytes().all(|each| each.is_ascii_hexdigit()))
    };
    let mend = |piece: &str| {
        piece
            .char_indices()
            .map(|(at, c)| {
                if c == '\\' && !is_number(&piece[at + 1..]) {
                    '/'
                } else {
                    c
                }
            })
            .collect::<String>()
    };
    text.split(r"\\").map(mend).collect::<Vec<_>>().join(r"\\")
}
