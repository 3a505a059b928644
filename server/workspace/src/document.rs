//! An open IDS, with its settings, its models and their verdicts.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use ids_lint::{Analysis, Audited, Levels};
use ids_model::Model;
use ids_report::{Extract, SpecificationNames, Verdict};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::files::{Files, Stamp};
use crate::kept::Kept;
use crate::links::{self, Link};
use crate::models::{ModelKey, Models};
use crate::project::Project;
use crate::settings::Settings;
use crate::source::Source;
use crate::waiver_file::{self, WaiverFile};

/// The name by which a door knows a document: a URI, or a path as it was typed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DocumentId(Arc<str>);

impl DocumentId {
    pub fn new(name: &str) -> DocumentId {
        DocumentId(name.into())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

#[derive(Clone)]
pub struct Document {
    pub id: DocumentId,
    /// `None` until it is saved.
    pub path: Option<PathBuf>,
    pub version: i32,
    pub analysis: Arc<Analysis>,
    pub project: Arc<Project>,
    /// The door's levels over the project's.
    pub levels: Levels,
    /// The door's table, or else the project's.
    pub waivers: Option<Arc<WaiverFile>>,
    pub linked: Vec<Linked>,
    /// Where the author last typed.
    pub last_edit: Option<usize>,
    /// The models that the project links it to, as last seen on disk.
    pub(crate) project_models: Vec<PathBuf>,
    /// For the rows of a table of waivers. They are kept until an edit changes one.
    pub(crate) names: Arc<SpecificationNames>,
}

/// One model of a document.
#[derive(Clone)]
pub struct Linked {
    pub link: Link,
    /// The last version that could be read. With a `fault` too, it is stale.
    pub model: Option<Arc<Model>>,
    pub fault: Option<String>,
    /// The version of the file that `model` was read from.
    pub stamp: Option<Stamp>,
    pub(crate) key: Option<ModelKey>,
    /// What a report needs of the model, if that is checked and has been let go.
    pub(crate) extract: Option<Arc<Extract>>,
    verdicts: Arc<Verdicts>,
    /// For each system, what is wrong with the model's codes. It is found on first use.
    pub(crate) code_warnings: Arc<OnceLock<Vec<(String, String)>>>,
    /// Whether every specification has its verdict.
    is_checked: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelState {
    Loading,
    Checking,
    Ready,
    /// The verdicts are those of an earlier version of the file.
    Stale,
    Unreadable,
}

/// By the address of the specification, which each entry keeps alive. An edit replaces only the
/// specifications that it touches, so the others keep their verdicts.
type Verdicts = FxHashMap<usize, Kept>;

fn address(audited: &Arc<Audited>) -> usize {
    Arc::as_ptr(audited).addr()
}

impl Linked {
    /// `None` until this version of the specification is checked.
    pub fn verdict(&self, audited: &Arc<Audited>) -> Option<&Arc<Verdict>> {
        self.kept(audited).map(|kept| &kept.verdict)
    }

    pub(crate) fn kept(&self, audited: &Arc<Audited>) -> Option<&Kept> {
        self.verdicts.get(&address(audited))
    }

    /// How many of a document's specifications pass so far, and how many failures are waived.
    pub fn passed_and_waived(&self, document: &Document) -> (usize, usize) {
        let (mut passed, mut waived) = (0, 0);
        let all = document.analysis.specifications();
        for kept in all.filter_map(|(_, audited)| self.kept(audited)) {
            passed += usize::from(kept.passes);
            waived += kept.waived_failures;
        }
        (passed, waived)
    }

    /// The path of the link, in the letter case that its file has.
    pub fn file(&self) -> Option<&Path> {
        let linked = self.link.target.as_deref().ok()?;
        let lower_case = |path: &Path| path.to_string_lossy().to_lowercase();
        let found = self.key.as_ref().map(|key| key.path.as_path());
        found
            .filter(|found| lower_case(found) == lower_case(linked))
            .or(Some(linked))
    }

    pub fn state(&self) -> ModelState {
        match (&self.model, &self.fault) {
            (None, None) if self.extract.is_some() && self.is_checked => ModelState::Ready,
            (None, None) => ModelState::Loading,
            (None, Some(_)) => ModelState::Unreadable,
            (Some(_), Some(_)) => ModelState::Stale,
            (Some(_), None) if self.is_checked => ModelState::Ready,
            (Some(_), None) => ModelState::Checking,
        }
    }

    /// The model as the editor features take it.
    pub fn loaded(&self) -> Option<ids_ide::Linked<'_>> {
        Some(ids_ide::Linked {
            name: self.link.file_name(),
            model: self.model.as_deref()?,
        })
    }

    /// The model with a specification's outcome, as the editor features take them.
    pub fn checked(&self, audited: &Arc<Audited>) -> Option<ids_ide::Checked<'_>> {
        let outcome = self.verdict(audited)?.outcome.as_ref()?;
        Some(ids_ide::Checked {
            linked: self.loaded()?,
            outcome,
        })
    }

    /// Leaves the model, and the causes of its failures, to the extract.
    pub(crate) fn let_go(&mut self, extract: Arc<Extract>) {
        (self.model, self.extract) = (None, Some(extract));
        let verdicts = Arc::make_mut(&mut self.verdicts).values_mut();
        let unshared = verdicts.filter_map(|kept| Arc::get_mut(&mut kept.verdict));
        unshared.for_each(Verdict::forget_causes);
    }

    pub(crate) fn has_model(&self, model: Option<&Arc<Model>>) -> bool {
        self.model.as_ref().map(Arc::as_ptr) == model.map(Arc::as_ptr)
    }

    fn note_whether_checked(&mut self, analysis: &Analysis) {
        let mut specifications = analysis.specifications();
        self.is_checked = specifications.all(|(_, audited)| self.verdict(audited).is_some());
    }
}

impl Document {
    pub(crate) fn new(files: &dyn Files, id: DocumentId, version: i32, source: Source) -> Document {
        let Source {
            path,
            project,
            analysis,
            ..
        } = source;
        let project_models = path.as_deref().map(|path| project.models_for(files, path));
        Document {
            id,
            path,
            version,
            analysis: Arc::new(analysis),
            project,
            levels: Levels::default(),
            waivers: None,
            linked: Vec::new(),
            last_edit: None,
            project_models: project_models.unwrap_or_default(),
            names: Arc::default(),
        }
    }

    /// It is empty until the document is saved.
    pub(crate) fn file_name(&self) -> String {
        let name = self.path.as_deref().and_then(Path::file_name);
        name.unwrap_or_default().to_string_lossy().into()
    }

    /// The files that its results come from, which no report may replace.
    pub fn inputs(&self) -> Vec<PathBuf> {
        let mut inputs = self.project.inputs();
        inputs.extend(self.path.clone());
        inputs.extend(self.waivers.iter().map(|waivers| waivers.path.clone()));
        let links = self.linked.iter().map(|linked| &linked.link);
        inputs.extend(links.filter_map(|link| link.target.clone().ok()));
        inputs
    }

    /// The model whose link has this label.
    pub fn linked_as(&self, label: &str) -> Option<&Linked> {
        self.linked.iter().find(|linked| linked.link.label == label)
    }

    /// The models that are loaded, as the editor features take them.
    pub fn models(&self) -> Vec<ids_ide::Linked<'_>> {
        self.linked.iter().filter_map(Linked::loaded).collect()
    }

    /// A specification's outcomes, as far as they are there yet.
    pub fn outcomes(&self, audited: &Arc<Audited>) -> Vec<ids_ide::Checked<'_>> {
        self.linked
            .iter()
            .filter_map(|linked| linked.checked(audited))
            .collect()
    }

    /// The links in its own text, whether or not the settings name other models.
    pub fn written_links(&self) -> Vec<Link> {
        links::written(&self.analysis, self.path.as_deref())
    }

    /// The specifications that have no verdict in a model yet.
    pub(crate) fn unchecked<'a>(
        &'a self,
        linked: &'a Linked,
    ) -> impl Iterator<Item = &'a Arc<Audited>> {
        let all = (!linked.is_checked).then(|| self.analysis.specifications());
        let all = all.into_iter().flatten().map(|(_, audited)| audited);
        all.filter(|audited| linked.verdict(audited).is_none())
    }

    /// Takes other settings from its project. Tells whether that meant a new audit.
    pub(crate) fn change_project(&mut self, project: Arc<Project>, models: Vec<PathBuf>) -> bool {
        let has_facts = |project: &Project| {
            project.sets.iter().next().is_some() || !project.dictionaries.is_empty()
        };
        let needs_audit = has_facts(&project) || has_facts(&self.project);
        if needs_audit {
            let (sets, dictionaries) = (project.sets.clone(), project.dictionaries.clone());
            self.analysis = Arc::new(self.analysis.with_other(sets, dictionaries));
            for linked in &mut self.linked {
                linked.code_warnings = Arc::default();
            }
        }
        self.project = project;
        self.project_models = models;
        needs_audit
    }

    /// Brings its levels, waivers, links and models up to date, and touches no file. Tells whether
    /// anything changed but the places of the links.
    pub(crate) fn relink(&mut self, settings: &Settings, models: &Models) -> bool {
        let path = self.path.as_deref();
        let levels = settings.levels_for(path).or(&self.project.levels);
        let of_project = self
            .project_models
            .iter()
            .map(|model| settings.shorten(model));
        let links = links::resolve(&self.analysis, path, settings.models_for(path), of_project);

        let earlier = std::mem::take(&mut self.linked);
        let mut has_changed = earlier.len() != links.len() || levels != self.levels;
        self.levels = levels;
        let waivers = settings.waivers.clone().or(self.project.waivers.clone());
        let has_same_waivers = waiver_file::is_same(&waivers, &self.waivers);
        has_changed |= !has_same_waivers;
        self.waivers = waivers;
        for link in links {
            let mut linked = self.attach_model(link, models);
            let is_same = |old: &&Linked| {
                old.link.label == linked.link.label && old.has_model(linked.model.as_ref())
            };
            let same = earlier.iter().find(is_same);
            has_changed |= same.is_none_or(|old| old.fault != linked.fault);
            if let Some(same) = same {
                linked.code_warnings = same.code_warnings.clone();
            }
            if let Some(same) = same.filter(|_| has_same_waivers) {
                linked.verdicts = same.verdicts.clone();
            }
            linked.note_whether_checked(&self.analysis);
            self.linked.push(linked);
        }
        has_changed
    }

    fn attach_model(&self, link: Link, models: &Models) -> Linked {
        let key = link
            .target
            .as_ref()
            .ok()
            .and_then(|path| models.key(path, self.project.code_page));
        let (model, fault) = match (&link.target, &key) {
            (Err(refusal), _) => (None, Some(refusal.to_string())),
            (_, Some(key)) => models.get(key),
            (_, None) => (None, None),
        };
        Linked {
            link,
            model,
            fault,
            stamp: key.as_ref().and_then(|key| models.stamp(key)),
            extract: key.as_ref().and_then(|key| models.extract(key)),
            key,
            verdicts: Arc::default(),
            code_warnings: Arc::default(),
            is_checked: false,
        }
    }

    /// Verdicts on a model that was replaced, or on a specification that was edited, are dropped.
    pub(crate) fn take_verdicts(
        &mut self,
        model: &Arc<Model>,
        fresh: &[(Arc<Audited>, Arc<Verdict>)],
    ) {
        let specifications = self.analysis.specifications();
        let current: FxHashSet<_> = specifications
            .map(|(_, audited)| address(audited))
            .collect();
        for linked in self
            .linked
            .iter_mut()
            .filter(|linked| linked.has_model(Some(model)))
        {
            let verdicts = Arc::make_mut(&mut linked.verdicts);
            for (audited, verdict) in fresh {
                verdicts.insert(address(audited), Kept::new(audited, verdict));
            }
            verdicts.retain(|address, _| current.contains(address));
            linked.note_whether_checked(&self.analysis);
        }
    }
}
