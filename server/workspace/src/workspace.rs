//! The one owner of what is known, and how each change alters that.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ids_lint::Audited;
use ids_model::Model;
use ids_report::{Needs, Spool, Verdict};

use crate::change::{Change, Notice, TextChange};
use crate::document::{Document, DocumentId};
use crate::files::Files;
use crate::jobs::{Findings, Finished, Job, Progress, SeenProject, Work};
use crate::models::{ModelKey, Models, Sighting};
use crate::project::Project;
use crate::schedule::Schedule;
use crate::settings::Settings;
use crate::snapshot::Snapshot;
use crate::source::Source;
use crate::{extracts, spreadsheet, waiver_file};

pub struct Workspace {
    now: Snapshot,
    models: Models,
    /// The settings files that have been read, for the documents that share them.
    projects: Vec<Arc<Project>>,
    schedule: Schedule,
    notices: Vec<Notice>,
    /// What is kept of a checked model, and where. `None` if the models stay.
    keeping: Option<(Needs, Spool)>,
}

impl Workspace {
    pub fn new(files: Arc<dyn Files>, settings: Settings) -> Workspace {
        Workspace {
            now: Snapshot {
                files,
                settings: Arc::new(settings),
                documents: BTreeMap::new(),
            },
            models: Models::default(),
            projects: Vec::new(),
            schedule: Schedule::default(),
            notices: Vec::new(),
            keeping: None,
        }
    }

    /// Lets one job check only so many specifications, so that an edit cuts short the rest.
    pub fn in_batches_of(mut self, specifications: usize) -> Workspace {
        self.schedule.batch = Some(specifications);
        self
    }

    /// Holds one model at a time, and keeps of the others only what a report with these needs asks
    /// for. Nothing can be checked against those, so all documents must be open before any job.
    pub fn for_one_report(mut self, needs: Needs) -> Workspace {
        self.keeping = Some((needs, Spool::default()));
        self
    }

    pub fn snapshot(&self) -> Snapshot {
        self.now.clone()
    }

    /// The settings of an IDS at this path.
    pub fn project_of(&mut self, ids: Option<&Path>) -> Arc<Project> {
        let project = Project::of(&*self.now.files, ids, &self.projects);
        self.remember(&project);
        project
    }

    /// Audits a text from an editor.
    pub fn source_of_text(&mut self, path: Option<PathBuf>, text: String) -> Source {
        let project = self.project_of(path.as_deref());
        Source::of_text(path, project, text)
    }

    /// Reads a file, and audits it with the settings of its project.
    pub fn source_of_file(&self, path: &Path, project: Arc<Project>) -> Result<Source, String> {
        Source::read(&*self.now.files, path, project)
    }

    /// Reads a spreadsheet, and audits each IDS that it stands for.
    pub fn sources_of_spreadsheet(
        &self,
        path: &Path,
        project: Arc<Project>,
    ) -> Result<Vec<Source>, String> {
        spreadsheet::read(&*self.now.files, path, project)
    }

    /// The next piece of work that is due and not yet handed out.
    pub fn next_job(&mut self) -> Option<Job> {
        let work = self
            .schedule
            .next(&self.now, &self.projects, &mut self.models);
        if let Some((needs, spool)) = &self.keeping {
            // The last model stays, which is quickest, unless its geometry is to be read next.
            let needs_room = match &work {
                Some(work) => matches!(work, Work::Load { .. }),
                None => needs.reads_layouts(),
            };
            if needs_room {
                extracts::replace_models(&mut self.now, &mut self.models, *needs, spool);
            }
        }
        Some(Job {
            files: self.now.files.clone(),
            work: work?,
        })
    }

    /// Runs jobs on this thread until none is due. `progress` is asked for each model that is read.
    pub fn finish<P: Fn(u64, u64) + Sync>(&mut self, progress: impl Fn(&Path) -> P) {
        while let Some(job) = self.next_job() {
            let of_model = job.model_path().map(&progress);
            let hear: Progress = match &of_model {
                Some(hear) => hear,
                None => &|_, _| {},
            };
            self.apply(Change::Finished(job.run(hear)));
        }
    }

    /// What has happened since this was last asked.
    pub fn take_notices(&mut self) -> Vec<Notice> {
        std::mem::take(&mut self.notices)
    }

    pub fn apply(&mut self, change: Change) {
        match change {
            Change::Open {
                id,
                version,
                source,
            } => self.open(id, version, *source),
            Change::Edit {
                id,
                version,
                changes,
            } => self.edit(id, version, &changes),
            Change::Close(id) => {
                self.now.documents.remove(&id);
                self.schedule.look_at_models();
                self.notices.push(Notice::Diagnostics(id));
            }
            Change::Configure(settings) => {
                self.now.settings = Arc::new(settings);
                self.relink(|_| true);
            }
            Change::Tick => {
                self.models.tick();
                self.schedule.look_at_everything();
            }
            Change::Reread => {
                self.models.outdate_all();
                self.schedule.look_at_everything();
            }
            Change::Finished(Finished(findings)) => self.take_findings(findings),
        }
    }

    fn open(&mut self, id: DocumentId, version: i32, source: Source) {
        let mut document = Document::new(&*self.now.files, id.clone(), version, source);
        document.relink(&self.now.settings, &self.models);
        self.now.documents.insert(id.clone(), Arc::new(document));
        self.schedule.look_at_models();
        self.notices.push(Notice::Diagnostics(id));
    }

    fn edit(&mut self, id: DocumentId, version: i32, changes: &[TextChange]) {
        let Some(document) = self.now.documents.get_mut(&id).map(Arc::make_mut) else {
            return;
        };
        document.version = version;
        let renamings = document.analysis.renamings();
        Arc::make_mut(&mut document.analysis).update(|text| {
            for change in changes {
                document.last_edit = Some(change.apply_to(text));
            }
        });
        if document.analysis.renamings() != renamings {
            document.names = Arc::default();
        }
        if document.relink(&self.now.settings, &self.models) {
            self.schedule.look_at_models();
        }
        self.notices.push(Notice::Diagnostics(id));
    }

    fn take_findings(&mut self, findings: Findings) {
        match findings {
            Findings::Looked {
                projects,
                sightings,
            } => {
                self.schedule.finish_looking();
                self.take_projects(projects);
                self.take_sightings(sightings);
            }
            Findings::Loaded { key, stamp, model } => {
                self.models.finish_loading(&key, stamp, model);
                self.relink(|document| keys(document).any(|used| *used == key));
            }
            Findings::Checked {
                document,
                model,
                waivers,
                verdicts,
            } => {
                self.schedule.finish_checking();
                let now = self.now.document(&document);
                if now.is_some_and(|now| waiver_file::is_same(&now.waivers, &waivers)) {
                    self.take_verdicts(document, &model, &verdicts);
                }
            }
        }
    }

    fn take_projects(&mut self, seen: Vec<SeenProject>) {
        for SeenProject {
            document: id,
            project,
            models,
        } in seen
        {
            self.remember(&project);
            let Some(document) = self.now.documents.get_mut(&id) else {
                continue;
            };
            if Arc::ptr_eq(&document.project, &project) && document.project_models == models {
                continue;
            }
            if Arc::make_mut(document).change_project(project, models) {
                self.notices.push(Notice::Diagnostics(id.clone()));
            }
            self.relink(|document| document.id == id);
        }
        let is_used = |project: &Arc<Project>| {
            self.now
                .documents()
                .any(|document| Arc::ptr_eq(&document.project, project))
        };
        self.projects.retain(is_used);
    }

    fn take_sightings(&mut self, sightings: BTreeMap<PathBuf, Sighting>) {
        self.models.take_sightings(sightings);
        let moved = self
            .now
            .documents()
            .filter(|document| leads_elsewhere(document, &self.models));
        let moved: HashSet<_> = moved.map(|document| document.id.clone()).collect();
        self.relink(|document| moved.contains(&document.id));

        // A link that was typed meanwhile may lead to a model that is loaded already.
        let mut all_linked = self.now.documents().flat_map(|document| &document.linked);
        if all_linked.any(|linked| linked.link.target.is_ok() && linked.key.is_none()) {
            self.schedule.look_at_models();
        } else {
            self.models
                .keep_only(&self.now.documents().flat_map(keys).cloned().collect());
        }
    }

    fn take_verdicts(
        &mut self,
        id: DocumentId,
        model: &Arc<Model>,
        verdicts: &[(Arc<Audited>, Arc<Verdict>)],
    ) {
        let Some(document) = self.now.documents.get_mut(&id).map(Arc::make_mut) else {
            return;
        };
        document.take_verdicts(model, verdicts);
        // To tell of each batch would redraw a large file many times over.
        if !self.schedule.continues_with(document, verdicts.len()) {
            self.notices.push(Notice::Verdicts(id));
        }
    }

    fn relink(&mut self, is_concerned: impl Fn(&Document) -> bool) {
        for document in self
            .now
            .documents
            .values_mut()
            .filter(|document| is_concerned(document))
        {
            let document = Arc::make_mut(document);
            if document.relink(&self.now.settings, &self.models) {
                self.notices.push(Notice::Diagnostics(document.id.clone()));
            }
            if document
                .linked
                .iter()
                .any(|linked| linked.link.target.is_ok() && linked.key.is_none())
            {
                self.schedule.look_at_models();
            }
        }
    }

    fn remember(&mut self, project: &Arc<Project>) {
        if !self
            .projects
            .iter()
            .any(|known| Arc::ptr_eq(known, project))
        {
            self.notices
                .extend(project.fault.clone().map(Notice::FaultySettings));
            let known = self.projects.iter();
            let told: Vec<_> = known.flat_map(|known| known.input_faults()).collect();
            let faults = project.input_faults().into_iter();
            let untold = faults.filter(|fault| !told.contains(fault));
            self.notices
                .extend(untold.map(|fault| Notice::FaultySettings(fault.to_string())));
            self.projects.push(project.clone());
        }
    }
}

fn keys(document: &Document) -> impl Iterator<Item = &ModelKey> {
    document
        .linked
        .iter()
        .filter_map(|linked| linked.key.as_ref())
}

/// Whether any of a document's links leads to another file than when it was last linked.
fn leads_elsewhere(document: &Document, models: &Models) -> bool {
    document.linked.iter().any(|linked| {
        let Ok(path) = &linked.link.target else {
            return false;
        };
        models.key(path, document.project.code_page) != linked.key
    })
}
