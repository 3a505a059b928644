//! Work that takes time. A job holds all that it needs, so it can run on any thread.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use ids_check::Checker;
use ids_lint::Audited;
use ids_model::{Model, Options};
use ids_report::{Verdict, Waivers};
use ids_schema::{ClassSet, Version};
use ids_spec::Dialect;
use rayon::prelude::*;

use crate::document::DocumentId;
use crate::files::{Files, Stamp};
use crate::models::{ModelKey, Sighting};
use crate::project::Project;
use crate::reading::{self, ReadFault, guarded};
use crate::waiver_file::WaiverFile;
use crate::{patterns, sentences};

/// Hears how many bytes of a model are read, or specifications checked, and how many there are.
pub type Progress<'a> = &'a (dyn Fn(u64, u64) + Sync);

pub struct Job {
    pub(crate) files: Arc<dyn Files>,
    pub(crate) work: Work,
}

pub(crate) enum Work {
    /// Looks at the settings of these documents, and at the files behind these linked paths.
    Look {
        documents: Vec<(DocumentId, PathBuf)>,
        known: Vec<Arc<Project>>,
        linked: BTreeSet<PathBuf>,
    },
    /// Reads a model, with the geometry that these specifications ask about.
    Load {
        key: ModelKey,
        users: Vec<Arc<Audited>>,
    },
    Check {
        document: DocumentId,
        model: Arc<Model>,
        file_name: String,
        dialect: Dialect,
        waivers: Option<Arc<WaiverFile>>,
        specifications: Vec<Arc<Audited>>,
    },
}

/// What a job found. It takes effect when it is applied to the workspace.
pub struct Finished(pub(crate) Findings);

pub(crate) enum Findings {
    Looked {
        projects: Vec<SeenProject>,
        sightings: BTreeMap<PathBuf, Sighting>,
    },
    Loaded {
        key: ModelKey,
        stamp: Option<Stamp>,
        model: Result<Arc<Model>, ReadFault>,
    },
    Checked {
        document: DocumentId,
        model: Arc<Model>,
        waivers: Option<Arc<WaiverFile>>,
        verdicts: Vec<(Arc<Audited>, Arc<Verdict>)>,
    },
}

/// A document's settings as they are on disk, and the models that they link it to.
pub(crate) struct SeenProject {
    pub document: DocumentId,
    pub project: Arc<Project>,
    pub models: Vec<PathBuf>,
}

impl Job {
    /// The model that it reads, if it reads one.
    pub fn model_path(&self) -> Option<&Path> {
        match &self.work {
            Work::Load { key, .. } => Some(&key.path),
            _ => None,
        }
    }

    /// How many specifications it checks, if it checks any.
    pub fn specification_count(&self) -> Option<usize> {
        match &self.work {
            Work::Check { specifications, .. } => Some(specifications.len()),
            _ => None,
        }
    }

    /// A panic in the work is caught, so a job always finishes.
    pub fn run(self, progress: Progress) -> Finished {
        let files = &*self.files;
        Finished(match self.work {
            Work::Look {
                documents,
                known,
                linked,
            } => Findings::Looked {
                projects: guarded(|| look_at_projects(files, documents, known)).unwrap_or_default(),
                sightings: linked
                    .into_iter()
                    .map(|path| look_at_model(files, path))
                    .collect(),
            },
            Work::Load { key, users } => load(files, key, &users, progress),
            Work::Check {
                document,
                model,
                file_name,
                dialect,
                waivers,
                specifications,
            } => {
                let none = Waivers::default();
                let table = waivers.as_ref().map_or(&none, |file| &file.waivers);
                let checker = prepare(&model, &dialect, &specifications);
                let (done, total) = (AtomicU64::new(0), specifications.len() as u64);
                let judge = |audited| {
                    let verdict = check(Arc::as_ref(audited), &checker, table, &file_name);
                    progress(done.fetch_add(1, Ordering::Relaxed) + 1, total);
                    (Arc::clone(audited), Arc::new(verdict))
                };
                let verdicts = specifications.par_iter().map(judge).collect();
                Findings::Checked {
                    document,
                    model,
                    waivers,
                    verdicts,
                }
            }
        })
    }
}

/// The geometry that a model must keep for these specifications.
pub(crate) fn geometry_needed<'a>(
    users: impl IntoIterator<Item = &'a Arc<Audited>>,
    version: Version,
) -> ClassSet {
    let mut needed = ClassSet::default();
    for audited in users
        .into_iter()
        .filter(|audited| audited.obstacle.is_none())
    {
        needed = needed | ids_check::geometry_needed(&audited.specification, version);
    }
    needed
}

fn look_at_projects(
    files: &dyn Files,
    documents: Vec<(DocumentId, PathBuf)>,
    mut known: Vec<Arc<Project>>,
) -> Vec<SeenProject> {
    let mut seen = Vec::new();
    for (document, path) in documents {
        let project = Project::of(files, Some(&path), &known);
        let models = project.models_for(files, &path);
        known.push(project.clone());
        seen.push(SeenProject {
            document,
            project,
            models,
        });
    }
    seen
}

fn look_at_model(files: &dyn Files, linked: PathBuf) -> (PathBuf, Sighting) {
    let real_path = files.resolve(&patterns::as_on_disk(files, &linked));
    let stamp = files.stamp(&real_path);
    (linked, Sighting { real_path, stamp })
}

fn load(files: &dyn Files, key: ModelKey, users: &[Arc<Audited>], progress: Progress) -> Findings {
    let geometry = &|version| geometry_needed(users, version);
    let options = Options {
        geometry,
        progress,
        ..Options::default()
    };
    let stamp = files.stamp(&key.path);
    let model = guarded(|| reading::read_model(files, &key.path, key.code_page, &options));
    let model = model
        .unwrap_or(Err(ReadFault::lasting(sentences::READER_FAILED)))
        .map(Arc::new);
    Findings::Loaded { key, stamp, model }
}

/// If the preparation panics, each specification is checked by itself.
fn prepare<'a>(
    model: &'a Model,
    dialect: &'a Dialect,
    specifications: &'a [Arc<Audited>],
) -> Checker<'a> {
    let sound = specifications.iter().filter(|it| it.obstacle.is_none());
    guarded(|| Checker::new(model, dialect, sound.map(|it| &it.specification)))
        .unwrap_or_else(|| Checker::new(model, dialect, []))
}

/// A check that panics gives no outcome, which never counts as a pass.
fn check<'a>(audited: &'a Audited, checker: &Checker<'a>, waivers: &Waivers, ids: &str) -> Verdict {
    let without_outcome = Verdict {
        outcome: None,
        remarks: Vec::new(),
    };
    guarded(|| Verdict::with_waivers(audited, checker, waivers, ids)).unwrap_or(without_outcome)
}
