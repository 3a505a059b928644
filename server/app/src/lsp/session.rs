//! All that the server holds, and what the client's notifications do to it.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::Duration;

use serde_json::Value;
use tower_lsp_server::Client;
use tower_lsp_server::jsonrpc::{Error, Result};
use tower_lsp_server::ls_types::*;

use super::capabilities::Support;
use super::document::{Document, path_of};
use super::models::Models;
use super::outbox::Outbox;
use super::settings::{Pull, SECTION, Settings};
use super::{capabilities, checker, watcher};
use crate::project::Project;

pub(super) struct Session {
    pub client: Client,
    pub outbox: Outbox,
    pub watcher: Bell,
    pub checker: Bell,
    capabilities: OnceLock<ClientCapabilities>,
    support: OnceLock<Support>,
    state: Mutex<State>,
}

/// Its lock is never held while a file is read or a model is checked.
#[derive(Default)]
pub(super) struct State {
    pub documents: HashMap<Uri, Document>,
    pub models: Models,
    pub settings: Settings,
    pub folders: Vec<PathBuf>,
}

/// Wakes a worker thread. Many rings while it is busy count as one.
#[derive(Default)]
pub(super) struct Bell(Mutex<bool>, Condvar);

impl Bell {
    pub fn ring(&self) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = true;
        self.1.notify_one();
    }

    pub fn wait(&self, at_most: Duration) {
        let has_rung = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        *self
            .1
            .wait_timeout_while(has_rung, at_most, |has_rung| !*has_rung)
            .unwrap_or_else(PoisonError::into_inner)
            .0 = false;
    }
}

impl State {
    fn set_folders(&mut self, uris: Vec<Uri>) {
        self.folders = uris.iter().filter_map(path_of).collect();
        self.settings.scopes = uris;
    }

    /// Brings each document's links and levels up to date, and gives the documents whose diagnostics change by it.
    pub fn relink(&mut self) -> Vec<Uri> {
        let State {
            documents,
            models,
            settings,
            folders,
        } = self;
        documents
            .values_mut()
            .filter_map(|document| {
                document
                    .relink(settings, folders, models)
                    .then(|| document.uri.clone())
            })
            .collect()
    }
}

impl Session {
    pub fn start(client: Client) -> Arc<Session> {
        let (outbox, receiver) = Outbox::new();
        let (watcher, checker, capabilities, support, state) = Default::default();
        let session = Arc::new(Session {
            client,
            outbox,
            watcher,
            checker,
            capabilities,
            support,
            state,
        });
        tokio::spawn(receiver.deliver(session.clone()));
        for work in [watcher::run, checker::run] {
            let session = session.clone();
            std::thread::spawn(move || work(&session));
        }
        session
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn capabilities(&self) -> &ClientCapabilities {
        self.capabilities.get_or_init(Default::default)
    }

    pub fn support(&self) -> Support {
        self.support.get().copied().unwrap_or_default()
    }

    /// A document as it is now. Later edits leave the snapshot as it is.
    pub fn snapshot(&self, uri: &Uri) -> Option<Document> {
        self.state().documents.get(uri).cloned()
    }

    /// Answers a request from a snapshot, off the thread that takes the edits. A closed document has no answer.
    pub async fn read<T: Send + 'static>(
        &self,
        uri: &Uri,
        work: impl FnOnce(Document) -> Option<T> + Send + 'static,
    ) -> Result<Option<T>> {
        let Some(snapshot) = self.snapshot(uri) else {
            return Ok(None);
        };
        off_thread(move || work(snapshot)).await
    }

    pub fn initialize(&self, params: InitializeParams) {
        _ = self.support.set(Support::of(&params));
        #[allow(deprecated, reason = "clients without workspace folders still send it")]
        let roots = params
            .workspace_folders
            .map_or(Vec::from_iter(params.root_uri), |all| {
                all.into_iter().map(|each| each.uri).collect()
            });
        self.state().set_folders(roots);
        _ = self.capabilities.set(params.capabilities);
        params
            .initialization_options
            .inspect(|options| self.configure(options));
        params.process_id.inspect(|&id| watcher::exit_with(id));
    }

    pub fn configure(&self, written: &Value) {
        self.change_settings(|settings| settings.take_pushed(written));
    }

    /// Asks for the general settings and for those of each workspace folder.
    pub async fn pull_settings(&self, pull: Pull) {
        if self
            .capabilities()
            .workspace
            .as_ref()
            .and_then(|workspace| workspace.configuration)
            != Some(true)
        {
            return;
        }
        let folders = self.state().settings.scopes.clone();
        let scopes = [None].into_iter().chain(folders.iter().cloned().map(Some));
        let items = scopes
            .map(|scope_uri| ConfigurationItem {
                scope_uri,
                section: Some(SECTION.into()),
            })
            .collect();
        let Ok(answers) = self.client.configuration(items).await else {
            return;
        };
        let Some((general, of_folders)) = answers.split_first() else {
            return;
        };
        let of_folders = folders
            .iter()
            .zip(of_folders)
            .filter_map(|(uri, answer)| Some((path_of(uri)?, answer)));
        self.change_settings(|settings| settings.take_pulled(general, of_folders, pull));
    }

    /// A fault is told once.
    fn change_settings(&self, change: impl FnOnce(&mut Settings)) {
        let mut state = self.state();
        let told = state.settings.faults();
        change(&mut state.settings);
        for fault in state.settings.faults().difference(&told) {
            self.outbox.complain(fault.clone());
        }
        self.renew(state);
    }

    pub fn change_folders(&self, event: &WorkspaceFoldersChangeEvent) {
        let mut state = self.state();
        let mut uris = state.settings.scopes.clone();
        uris.retain(|uri| {
            !event
                .removed
                .iter()
                .any(|removed| path_of(&removed.uri) == path_of(uri))
        });
        uris.extend(event.added.iter().map(|added| added.uri.clone()));
        state.set_folders(uris);
        self.renew(state);
    }

    pub fn open(&self, item: TextDocumentItem) {
        let (uri, path) = (item.uri.clone(), path_of(&item.uri));
        let project = self.project_for(path.as_deref().and_then(Project::locate).as_deref());
        let document = Document::open(
            item,
            path,
            project,
            capabilities::column_unit(self.capabilities()),
        );
        let mut state = self.state();
        state.documents.insert(uri.clone(), document);
        self.outbox.publish(uri);
        self.renew(state);
    }

    pub fn change(
        &self,
        DidChangeTextDocumentParams {
            text_document,
            content_changes,
        }: DidChangeTextDocumentParams,
    ) {
        let State {
            documents,
            models,
            settings,
            folders,
        } = &mut *self.state();
        let Some(document) = documents.get_mut(&text_document.uri) else {
            return;
        };
        document.edit(text_document.version, content_changes);
        if document.relink(settings, folders, models) {
            self.watcher.ring();
        }
        self.outbox.publish(text_document.uri);
        self.checker.ring();
    }

    pub fn close(&self, uri: Uri) {
        self.state().documents.remove(&uri);
        self.outbox.publish(uri);
        self.watcher.ring();
    }

    /// The settings at a path, shared with the documents that have them already. A fault is told once.
    pub fn project_for(&self, path: Option<&std::path::Path>) -> Arc<Project> {
        let known: Vec<_> = self
            .state()
            .documents
            .values()
            .map(|document| document.project.clone())
            .collect();
        known
            .into_iter()
            .find(|project| project.is_current(path))
            .unwrap_or_else(|| {
                let project = Project::load(path);
                project
                    .fault
                    .clone()
                    .into_iter()
                    .for_each(|fault| self.outbox.complain(fault));
                Arc::new(project)
            })
    }

    /// Acts on a change that may bear on any document's links.
    pub fn renew(&self, mut state: MutexGuard<State>) {
        let changed = state.relink();
        if !changed.is_empty() {
            self.watcher.ring();
        }
        changed.into_iter().for_each(|uri| self.outbox.publish(uri));
        self.checker.ring();
    }
}

/// A panic in the work fails its request alone.
pub(super) async fn off_thread<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<T> {
    tokio::task::spawn_blocking(work)
        .await
        .map_err(|_| Error::internal_error())
}
