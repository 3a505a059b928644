//! A project's settings: the nearest `ids-lsp.toml`, and the files that it names.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use ids_dictionary::Dictionaries;
use ids_lint::{Analysis, Levels};
use ids_model::{CodePage, Options};
use ids_report::Stop;
use ids_schema::{PropertySet, PropertySets};

use crate::dictionary_files::DictionaryFiles;
use crate::files::{FileKind, Files, Stamp};
use crate::patterns;
use crate::reading::{self, ReadFault};
use crate::sentences;
use crate::settings_file::{self, FILE_NAME, LinkTable, Written};
use crate::waiver_file::WaiverFile;

/// The settings that a folder gives to the IDS files below it.
#[derive(Default)]
pub struct Project {
    /// The settings file, or `None` for the defaults.
    pub path: Option<PathBuf>,
    pub levels: Levels,
    /// Those of its templates, and those of its dictionaries.
    pub sets: Arc<PropertySets>,
    pub dictionaries: Arc<Dictionaries>,
    /// One for each dictionary that is faulty. Unlike a `fault`, it stops nothing else.
    pub dictionary_faults: Vec<Stop>,
    pub waivers: Option<Arc<WaiverFile>>,
    /// The encoding of raw bytes in models, where they are not UTF-8.
    pub code_page: Option<CodePage>,
    /// What is wrong with the file. The rest of it still counts.
    pub fault: Option<String>,
    links: Vec<LinkTable>,
    dictionary_files: DictionaryFiles,
    /// The files that it was read from, as they were then.
    sources: Vec<(PathBuf, Option<Stamp>)>,
    /// Whether the system refused one of them, which may pass without a change to the file.
    was_refused: bool,
}

impl Project {
    /// The settings of the nearest file above an IDS. One of the `known` serves if it is current.
    pub(crate) fn of(
        files: &dyn Files,
        ids: Option<&Path>,
        known: &[Arc<Project>],
    ) -> Arc<Project> {
        let path = ids.and_then(|ids| locate(files, ids));
        let mut known = known.iter();
        let current = known.rfind(|project| project.path == path && project.is_current(files));
        if let Some(current) = current.filter(|current| !current.was_refused) {
            return current.clone();
        }
        let read = path
            .map(|path| Project::load(files, path))
            .unwrap_or_default();
        // To keep the one that is known keeps its fault from being told again.
        let has_same_faults = |current: &&Arc<Project>| {
            current.fault == read.fault && current.input_faults() == read.input_faults()
        };
        match current.filter(has_same_faults) {
            Some(current) => current.clone(),
            None => Arc::new(read),
        }
    }

    fn is_current(&self, files: &dyn Files) -> bool {
        let mut sources = self.sources.iter();
        sources.all(|(path, stamp)| files.stamp(path) == *stamp)
            && self.dictionary_files.is_current(files)
            && self.waivers.iter().all(|waivers| waivers.is_current(files))
    }

    /// The faults of its dictionaries and its waivers.
    pub(crate) fn input_faults(&self) -> Vec<Stop> {
        let of_waivers = self.waivers.iter().flat_map(|waivers| waivers.faults());
        let of_dictionaries = self.dictionary_faults.iter().cloned();
        of_dictionaries.chain(of_waivers).collect()
    }

    /// Audits a text with its property sets and dictionaries.
    pub(crate) fn analyse(&self, text: String) -> Analysis {
        Analysis::with_dictionaries(text, self.sets.clone(), self.dictionaries.clone())
    }

    /// The settings file, and those that it names for all its IDS files.
    pub fn inputs(&self) -> Vec<PathBuf> {
        let sources = self.sources.iter().map(|(path, _)| path.as_path());
        let waivers = self.waivers.iter().map(|waivers| waivers.path.as_path());
        let all = sources.chain(self.dictionary_files.paths()).chain(waivers);
        all.map(Path::to_owned).collect()
    }

    fn load(files: &dyn Files, path: PathBuf) -> Project {
        let mut project = Project {
            sources: vec![(path.clone(), files.stamp(&path))],
            path: Some(path.clone()),
            ..Project::default()
        };
        let faults = match project.read_settings(files, &path) {
            Ok(written) => project.take(files, written),
            Err(fault) => vec![fault],
        };
        if !faults.is_empty() {
            project.fault = Some(sentences::about_file(&path, faults.join("; ")));
        }
        project
    }

    fn read_settings(&mut self, files: &dyn Files, path: &Path) -> Result<Written, String> {
        let read = reading::read_bytes(files, path);
        let bytes = read.map_err(|error| self.note_fault(error.into()))?;
        settings_file::parse(&bytes)
    }

    fn note_fault(&mut self, fault: ReadFault) -> String {
        self.was_refused |= fault.may_pass;
        fault.message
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

        let names_no_file = |path: &&String| path.trim().is_empty() || path.contains('*');
        if written.waivers.as_ref().filter(names_no_file).is_some() {
            faults.push(sentences::about_key("waivers", sentences::NAME_ONE_FILE));
        } else if let Some(path) = &written.waivers {
            let waivers =
                WaiverFile::read(files, &self.folder().join(ids_paths::from_written(path)));
            self.was_refused |= waivers.was_refused;
            self.waivers = Some(waivers);
        }

        let mut sets: Vec<PropertySet> = Vec::new();
        for pattern in &written.property_sets {
            for path in self.expand(files, pattern) {
                match self.read_templates(files, path) {
                    Ok(found) => sets.extend(found),
                    Err(fault) => faults.push(sentences::about_key("property-sets", fault)),
                }
            }
        }
        self.read_dictionaries(files, written.dictionaries, &sets);
        let of_dictionaries = self.dictionaries.property_sets();
        self.sets = Arc::new(sets.into_iter().chain(of_dictionaries).collect());
        faults
    }

    fn read_dictionaries(
        &mut self,
        files: &dyn Files,
        patterns: Vec<String>,
        own_sets: &[PropertySet],
    ) {
        self.dictionary_files = DictionaryFiles::find(files, self.folder(), patterns);
        let mut loaded = self.dictionary_files.load(files);
        for set in own_sets {
            loaded.dictionaries.give_up_set(&set.name);
        }
        self.dictionaries = Arc::new(loaded.dictionaries);
        self.dictionary_faults = loaded.faults;
        self.was_refused |= loaded.was_refused;
    }

    fn read_templates(
        &mut self,
        files: &dyn Files,
        path: PathBuf,
    ) -> Result<Vec<PropertySet>, String> {
        self.sources.push((path.clone(), files.stamp(&path)));
        let model = reading::read_model(files, &path, self.code_page, &Options::default())
            .map_err(|fault| sentences::about_file(&path, self.note_fault(fault)))?;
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
        let Some(relative) = ids_paths::below(self.folder(), &files.resolve(ids)) else {
            return Vec::new();
        };
        let links = self.links.iter().filter(|link| link.applies_to(&relative));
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

    fn expand(&self, files: &dyn Files, pattern: &str) -> Vec<PathBuf> {
        patterns::named_files(files, self.folder(), pattern, |_| true)
    }
}

fn locate(files: &dyn Files, ids: &Path) -> Option<PathBuf> {
    let ids = files.resolve(ids);
    let folders = ids.ancestors().skip(1);
    folders
        .map(|folder| folder.join(FILE_NAME))
        .find(|path| files.kind(path) == Some(FileKind::Regular))
}
