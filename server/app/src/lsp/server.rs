//! The server's state, and what each event does to it. Only the main loop holds it.

use std::collections::BTreeSet;
use std::io;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex};

use ids_report::Viewers;
use ids_workspace::{Change, DocumentId, Job, Notice, Settings, Workspace};
use ls_types::notification;
use ls_types::request::{self, Request};
use ls_types::*;
use serde_json::Value;
use serde_json::value::RawValue;

use super::client::{Awaited, Client};
use super::context::Context;
use super::event::Event;
use super::handlers::{commands, diagnostics, results};
use super::pages::Pages;
use super::place::Place;
use super::progress::{self, ProgressBars};
use super::reply::Reply;
use super::requests::Requests;
use super::rpc::{self, Error, Id, Incoming, Result, from_params};
use super::settings::{EditorSettings, Occasion};
use super::support::Support;
use super::{capabilities, convert, dispatch, ext, parent};
use crate::disk::Disk;
use crate::preview::Preview;
use crate::sentences::files::reading;
use crate::sentences::lsp as sentences;
use crate::sentences::preview::cannot_start;

/// How many specifications are checked before a newer edit gets its turn.
const BATCH: usize = 64;

pub(super) struct Server {
    workspace: Workspace,
    client: Client,
    support: Support,
    settings: EditorSettings,
    requests: Requests,
    progress_bars: ProgressBars,
    pages: Pages,
    viewers: Arc<Mutex<Viewers>>,
    preview: Option<Preview>,
    events: Sender<Event>,
    is_shut_down: bool,
}

impl Server {
    /// Answers the client's `initialize`.
    pub fn start(
        id: Id,
        params: InitializeParams,
        client: Client,
        requests: Requests,
        events: Sender<Event>,
    ) -> Server {
        let mut server = Server {
            workspace: Workspace::new(Arc::new(Disk), Settings::default()).in_batches_of(BATCH),
            client,
            support: Support::of(&params),
            settings: EditorSettings::default(),
            requests,
            progress_bars: ProgressBars::default(),
            pages: Pages::default(),
            viewers: Arc::default(),
            preview: None,
            events,
            is_shut_down: false,
        };
        if let Some(process) = params.process_id {
            parent::exit_with(process);
        }
        server
            .client
            .respond(id, rpc::to_json(&capabilities::announce(server.support)));

        #[allow(deprecated, reason = "clients without workspace folders still send it")]
        let folders = match params.workspace_folders {
            Some(folders) => folders.into_iter().map(|folder| folder.uri).collect(),
            None => Vec::from_iter(params.root_uri),
        };
        server.change_settings(|settings| {
            settings.folders = folders;
            settings.take_pushed(&params.initialization_options.unwrap_or_default());
        });
        server
    }

    /// Tells whether the client asked for a shutdown first, as it should.
    pub fn finish(self) -> bool {
        // The process ends now, which frees a large model faster than dropping it would.
        std::mem::forget(self.workspace);
        self.is_shut_down
    }

    pub fn handle(&mut self, event: Event) {
        match event {
            Event::Message(Incoming::Request(request)) => self.on_request(request),
            // A notification cannot be answered, so a faulty one is only passed over.
            Event::Message(Incoming::Notification { method, params }) => {
                _ = self.on_notification(&method, params)
            }
            Event::Message(Incoming::Response { id, result }) => self.on_response(&id, result),
            Event::Message(Incoming::Faulty(id, error)) => self.client.refuse(id, error),
            Event::Replied(id, reply) => self.on_reply(id, reply),
            Event::Finished(finished, bar) => {
                self.workspace.apply(Change::Finished(finished));
                if let Some(bar) = bar {
                    self.progress_bars.end(&self.client, bar);
                }
            }
            Event::Progress { bar, percentage } => {
                self.progress_bars.advance(&self.client, bar, percentage)
            }
            Event::Tick => self.workspace.apply(Change::Tick),
            Event::EndOfInput => {}
        }
    }

    /// Gives each job that is due a thread.
    pub fn start_jobs(&mut self) {
        while !self.is_shut_down
            && let Some(job) = self.workspace.next_job()
        {
            let model = job.model_path().filter(|_| self.support.progress);
            let bar = model.map(|model| self.progress_bars.ask(&mut self.client, reading(model)));
            let events = self.events.clone();
            std::thread::spawn(move || run_job(job, bar, &events));
        }
    }

    /// Tells the client what has changed since the last time.
    pub fn publish(&mut self) {
        let mut changed = BTreeSet::new();
        let mut has_new_counts = false;
        for notice in self.workspace.take_notices() {
            match notice {
                Notice::Diagnostics(id) => _ = changed.insert(id),
                Notice::Verdicts(id) => {
                    changed.insert(id);
                    has_new_counts = true;
                }
                Notice::FaultySettings(fault) => {
                    self.client.show_message(MessageType::ERROR, fault)
                }
            }
        }
        if let Some(preview) = self.preview.as_ref().filter(|_| !changed.is_empty()) {
            preview.show(Ok(self.workspace.snapshot()));
        }
        for id in &changed {
            self.publish_document(id);
        }
        // Lenses and inlay hints show counts from the model.
        if has_new_counts && self.support.lens_refresh {
            self.client.ask::<request::CodeLensRefresh>((), None);
        }
        if has_new_counts && self.support.inlay_hint_refresh {
            self.client
                .ask::<request::InlayHintRefreshRequest>((), None);
        }
    }

    fn publish_document(&self, id: &DocumentId) {
        let Some(uri) = convert::document_uri(id) else {
            return;
        };
        let snapshot = self.workspace.snapshot();
        let document = snapshot.document(id);
        self.client
            .notify::<notification::PublishDiagnostics>(PublishDiagnosticsParams {
                uri: uri.clone(),
                diagnostics: document
                    .map(|open| diagnostics::published(open, self.support))
                    .unwrap_or_default(),
                version: document.map(|open| open.version),
            });
        if let Some(document) = document.filter(|_| self.support.models_status) {
            self.client
                .notify::<ext::ModelsStatus>(results::status(uri, document));
        }
    }

    fn context(&self) -> Context {
        Context {
            snapshot: self.workspace.snapshot(),
            support: self.support,
            viewers: self.viewers.clone(),
        }
    }

    fn on_request(&mut self, rpc::Request { id, method, params }: rpc::Request) {
        if self.is_shut_down || method == request::Initialize::METHOD {
            return self.client.refuse(Some(id), Error::INVALID_REQUEST);
        }
        if method == request::Shutdown::METHOD {
            self.is_shut_down = true;
            self.pages.remove_all();
            return self.client.respond(id, rpc::to_json(&()));
        }
        let context = self.context();
        self.requests
            .start(id, move || dispatch::handle(&context, &method, params));
    }

    fn on_notification(&mut self, method: &str, params: Value) -> Result<()> {
        use notification::*;

        match method {
            Cancel::METHOD => self.answer(
                from_params::<CancelParams>(params)?.id.into(),
                Err(Error::CANCELLED),
            ),
            _ if self.is_shut_down => {}
            Initialized::METHOD => self.ask_for_settings(Occasion::Start),
            DidOpenTextDocument::METHOD => self.open(from_params(params)?),
            DidChangeTextDocument::METHOD => self.edit(from_params(params)?),
            DidCloseTextDocument::METHOD => {
                let DidCloseTextDocumentParams { text_document } = from_params(params)?;
                self.workspace
                    .apply(Change::Close(convert::document_id(&text_document.uri)));
            }
            DidChangeConfiguration::METHOD => {
                let DidChangeConfigurationParams { settings: pushed } = from_params(params)?;
                self.change_settings(|settings| settings.take_pushed(&pushed));
                let is_bare = pushed.is_null()
                    || pushed.as_object().is_some_and(|members| members.is_empty());
                self.ask_for_settings(if is_bare {
                    Occasion::Change
                } else {
                    Occasion::FoldersOnly
                });
            }
            DidChangeWorkspaceFolders::METHOD => {
                let DidChangeWorkspaceFoldersParams { event } = from_params(params)?;
                self.change_settings(|settings| settings.change_folders(event));
                self.ask_for_settings(Occasion::FoldersOnly);
            }
            DidChangeWatchedFiles::METHOD => self.workspace.apply(Change::Tick),
            _ => {}
        }
        Ok(())
    }

    fn open(&mut self, params: DidOpenTextDocumentParams) {
        let TextDocumentItem {
            uri, version, text, ..
        } = params.text_document;
        let source = Box::new(self.workspace.source_of_text(convert::path(&uri), text));
        self.workspace.apply(Change::Open {
            id: convert::document_id(&uri),
            version,
            source,
        });
    }

    fn edit(&mut self, params: DidChangeTextDocumentParams) {
        let unit = self.support.column_unit;
        let changes = params.content_changes.into_iter();
        self.workspace.apply(Change::Edit {
            id: convert::document_id(&params.text_document.uri),
            version: params.text_document.version,
            changes: changes
                .map(|change| convert::text_change(change, unit))
                .collect(),
        });
    }

    fn ask_for_settings(&mut self, occasion: Occasion) {
        if self.support.configuration {
            let question = self.settings.question(occasion);
            let params = question.params();
            self.client
                .ask::<request::WorkspaceConfiguration>(params, Some(Awaited::Settings(question)));
        }
    }

    /// A fault is told once.
    fn change_settings(&mut self, change: impl FnOnce(&mut EditorSettings)) {
        let told = self.settings.faults();
        change(&mut self.settings);
        for fault in self.settings.faults().difference(&told) {
            self.client.show_message(MessageType::ERROR, fault.clone());
        }
        self.workspace
            .apply(Change::Configure(self.settings.for_workspace()));
    }

    /// A request that was cancelled has had its answer, and gets no second one.
    fn answer(&mut self, id: Id, result: Result<Box<RawValue>>) {
        if self.requests.close(&id) {
            self.client.respond(id, result);
        }
    }

    fn on_reply(&mut self, id: Id, reply: Result<Reply>) {
        if !self.requests.is_open(&id) {
            return;
        }
        match reply {
            Err(error) => self.answer(id, Err(error)),
            Ok(Reply::Answer(result)) => self.answer(id, Ok(result)),
            Ok(Reply::RereadModels) => {
                self.workspace.apply(Change::Reread);
                self.answer(id, rpc::to_json(&()));
            }
            Ok(Reply::Wrote(next)) => {
                self.workspace.apply(Change::Tick);
                self.on_reply(id, Ok(*next));
            }
            Ok(Reply::Tell(message, next)) => {
                self.client.show_message(MessageType::INFO, message);
                self.on_reply(id, Ok(*next));
            }
            Ok(Reply::ApplyEdit(edit)) => {
                let params = ApplyWorkspaceEditParams { label: None, edit };
                self.client.ask::<request::ApplyWorkspaceEdit>(
                    params,
                    Some(Awaited::Edit { command: id }),
                );
            }
            Ok(Reply::Fill { uri, text }) => {
                self.on_reply(id, commands::fill(&self.context(), &uri, text))
            }
            Ok(Reply::ShowPage { title, markdown }) => match self.pages.write(&title, &markdown) {
                Ok(path) => self.show(id, Place::Page(path)),
                Err(error) => {
                    self.answer(id, Err(Error::failed(sentences::cannot_write_page(error))))
                }
            },
            Ok(Reply::Preview(document)) => match self.preview_address(&document) {
                Ok(address) => self.show(id, Place::Preview(address)),
                Err(error) => self.answer(id, Err(Error::failed(cannot_start(error)))),
            },
        }
    }

    /// The preview starts when it is first asked for.
    fn preview_address(&mut self, document: &DocumentId) -> io::Result<String> {
        let preview = match self.preview.take() {
            Some(running) => running,
            None => Preview::start(self.workspace.snapshot())?,
        };
        self.preview.insert(preview).address_of(document)
    }

    fn show(&mut self, command: Id, place: Place) {
        match place.request().filter(|_| self.support.show_document) {
            Some(params) => self
                .client
                .ask::<request::ShowDocument>(params, Some(Awaited::Shown { command, place })),
            None => {
                place.open_without_editor();
                self.answer_with_place(command, &place, false);
            }
        }
    }

    fn answer_with_place(&mut self, command: Id, place: &Place, is_shown: bool) {
        if !is_shown {
            self.client
                .show_message(MessageType::INFO, place.directions());
        }
        self.answer(command, rpc::to_json(&place.name()));
    }

    fn on_response(&mut self, id: &Id, result: Result<Value>) {
        match self.client.take_awaited(id) {
            Some(Awaited::Settings(question)) => {
                if let Ok(Value::Array(answers)) = result {
                    self.change_settings(|settings| settings.take_answers(question, &answers));
                }
            }
            Some(Awaited::Edit { command }) => {
                let answer = result.and_then(from_params).and_then(answer_to_edit);
                self.answer(command, answer);
            }
            Some(Awaited::Shown { command, place }) => {
                let shown = result.and_then(from_params::<ShowDocumentResult>);
                self.answer_with_place(command, &place, shown.is_ok_and(|shown| shown.success));
            }
            Some(Awaited::ProgressBar(bar)) => {
                self.progress_bars
                    .take_answer(&self.client, bar, result.is_ok())
            }
            None => {}
        }
    }
}

fn answer_to_edit(response: ApplyWorkspaceEditResponse) -> Result<Box<RawValue>> {
    if response.applied {
        return rpc::to_json(&());
    }
    Err(Error::failed(
        response
            .failure_reason
            .as_deref()
            .unwrap_or(sentences::EDIT_NOT_APPLIED),
    ))
}

fn run_job(job: Job, bar: Option<u64>, events: &Sender<Event>) {
    let shown = AtomicU32::new(0);
    let report = |read: u64, total: u64| {
        let exact = (read * 100 / total.max(1)).min(100) as u32;
        let percentage = exact - exact % progress::STEP;
        if let Some(bar) =
            bar.filter(|_| shown.fetch_max(percentage, Ordering::Relaxed) < percentage)
        {
            _ = events.send(Event::Progress { bar, percentage });
        }
    };
    _ = events.send(Event::Finished(job.run(&report), bar));
}
