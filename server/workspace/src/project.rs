//! `ids-lsp.toml`, and the property set templates that it names.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use glob::Pattern;
use ids_lint::Levels;
use ids_model::{CodePage, Options};
use ids_schema::{PropertySet, PropertySets};
use serde::Deserialize;

use crate::files::{FileKind, Files, MATCHING, Stamp};
use crate::{reading, sentences};

const FILE_NAME: &str = "ids-lsp.toml";

/// The file as it is written.
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default, rename_all = "kebab-case")]
struct Written {
    link: Vec<LinkTable>,
    rules: BTreeMap<String, String>,
    property_sets: Vec<String>,
    model_encoding: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct LinkTable {
    ids: String,
    models: Vec<String>,
}

/// The settings that a folder gives to the IDS files below it.
#[derive(Default)]
pub struct Project {
    /// The settings file, or `None` for the defaults.
    pub path: Option<PathBuf>,
    pub levels: Levels,
    pub sets: Arc<PropertySets>,
    /// The encoding of raw bytes in models, where they are not UTF-8.
    pub code_page: Option<CodePage>,
    /// What is wrong with the file. The rest of it still counts.
    pub fault: Option<String>,
    links: Vec<LinkTable>,
    /// The files that it was read from, as they were then.
    sources: Vec<(PathBuf, Option<Stamp>)>,
}

impl Project {
    /// The settings of the nearest file above an IDS. One of the `known` serves if it is current.
    pub(crate) fn of<'a>(
        files: &dyn Files,
        ids: Option<&Path>,
        known: impl IntoIterator<Item = &'a Arc<Project>>,
    ) -> Arc<Project> {
        let path = ids.and_then(|ids| locate(files, ids));
        let mut known = known.into_iter();
        match known.find(|project| project.path == path && project.is_current(files)) {
            Some(project) => project.clone(),
            None => Arc::new(
                path.map(|path| Project::load(files, path))
                    .unwrap_or_default(),
            ),
        }
    }

    fn is_current(&self, files: &dyn Files) -> bool {
        self.sources
            .iter()
            .all(|(path, stamp)| files.stamp(path) == *stamp)
    }

    fn load(files: &dyn Files, path: PathBuf) -> Project {
        let mut project = Project {
            sources: vec![(path.clone(), files.stamp(&path))],
            path: Some(path.clone()),
            ..Project::default()
        };
        let faults = match parse(files, &path) {
            Ok(written) => project.take(files, written),
            Err(fault) => vec![fault],
        };
        if !faults.is_empty() {
            project.fault = Some(sentences::about_file(&path, faults.join("; ")));
        }
        project
    }

    /// Takes each setting that is sound, and gives the faults of the others.
    fn take(&mut self, files: &dyn Files, written: Written) -> Vec<String> {
        let mut faults = Vec::new();
        for (code, level) in &written.rules {
            if let Err(fault) = self.levels.set(code, level) {
                faults.push(sentences::about_key(&format!("rules.{code}"), fault));
            }
        }

        self.links = written.link;
        faults.extend(self.links.iter().flat_map(LinkTable::faults));

        if let Some(name) = &written.model_encoding {
            self.code_page = CodePage::named(name);
            faults.extend(
                self.code_page
                    .is_none()
                    .then(|| sentences::no_code_page(name)),
            );
        }

        let mut sets = Vec::new();
        for pattern in &written.property_sets {
            for path in self.expand(files, pattern) {
                match self.read_templates(files, path) {
                    Ok(found) => sets.extend(found),
                    Err(fault) => faults.push(sentences::about_key("property-sets", fault)),
                }
            }
        }
        self.sets = Arc::new(sets.into_iter().collect());
        faults
    }

    fn read_templates(
        &mut self,
        files: &dyn Files,
        path: PathBuf,
    ) -> Result<Vec<PropertySet>, String> {
        self.sources.push((path.clone(), files.stamp(&path)));
        let model = reading::read_model(files, &path, self.code_page, &Options::default())
            .map_err(|fault| sentences::about_file(&path, fault))?;
        let templates = model.property_set_templates();
        if templates.is_empty() {
            return Err(sentences::no_templates(&path));
        }
        Ok(templates)
    }

    /// The models of every link whose pattern matches an IDS.
    pub(crate) fn models_for(&self, files: &dyn Files, ids: &Path) -> Vec<PathBuf> {
        if self.links.is_empty() {
            return Vec::new();
        }
        let ids = files.real(ids);
        let Ok(relative) = ids.strip_prefix(self.folder()) else {
            return Vec::new();
        };
        let links = self.links.iter().filter(|link| link.applies_to(relative));
        let patterns = links.flat_map(|link| &link.models);
        patterns
            .flat_map(|pattern| self.expand(files, pattern))
            .collect()
    }

    fn folder(&self) -> &Path {
        self.path
            .as_deref()
            .and_then(Path::parent)
            .unwrap_or(Path::new(""))
    }

    /// A pattern that matches nothing stands for itself, so that it is reported as missing.
    fn expand(&self, files: &dyn Files, pattern: &str) -> Vec<PathBuf> {
        let pattern = pattern.replace('\\', "/");
        let plain = self.folder().join(&pattern);
        if files.metadata(&plain).is_ok() {
            return vec![plain];
        }
        let found = files.matching(self.folder(), &pattern);
        if found.is_empty() { vec![plain] } else { found }
    }
}

impl LinkTable {
    fn applies_to(&self, relative: &Path) -> bool {
        let pattern = self.ids.replace('\\', "/");
        let pattern = pattern.trim_start_matches("./");
        Path::new(pattern) == relative
            || Pattern::new(pattern)
                .is_ok_and(|pattern| pattern.matches_path_with(relative, MATCHING))
    }

    fn faults(&self) -> impl Iterator<Item = String> {
        let of_models = self.models.iter().map(|pattern| ("link.models", pattern));
        of_models
            .chain([("link.ids", &self.ids)])
            .filter_map(|(key, pattern)| {
                let fault = Pattern::new(&pattern.replace('\\', "/")).err()?;
                Some(sentences::about_key(key, fault))
            })
    }
}

fn locate(files: &dyn Files, ids: &Path) -> Option<PathBuf> {
    let is_file = |path: &PathBuf| {
        files
            .metadata(path)
            .is_ok_and(|found| found.kind == FileKind::Regular)
    };
    let ids = files.real(ids);
    let folders = ids.ancestors().skip(1);
    folders.map(|folder| folder.join(FILE_NAME)).find(is_file)
}

fn parse(files: &dyn Files, path: &Path) -> Result<Written, String> {
    let bytes = reading::read_bytes(files, path).map_err(|error| error.to_string())?;
    let (text, _) = ids_syntax::decode(&bytes).map_err(|_| sentences::SAVE_AS_UTF8)?;
    toml::from_str(&with_forward_slashes(&text)).map_err(|error| {
        let offset = error.span().map_or(0, |span| span.start);
        let line = text
            .bytes()
            .take(offset)
            .filter(|&byte| byte == b'\n')
            .count();
        let source = text.lines().nth(line).unwrap_or_default();
        sentences::about_line(line + 1, source, error.message())
    })
}

/// `"models\new.ifc"` is a path to its author, but an error or a line break to TOML. So a
/// backslash is read as a slash, unless it is doubled or gives a character's number.
fn with_forward_slashes(text: &str) -> String {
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
