//! What the server tells the client unasked. One task sends it, so an older state never overtakes a newer one.

use std::sync::Arc;

use serde_json::{Value, json};
use tokio::sync::{mpsc, watch};
use tower_lsp_server::ls_types::notification::Notification;
use tower_lsp_server::ls_types::{MessageType, ProgressToken, Uri};

use super::document::{Document, Linked};
use super::session::Session;

enum Post {
    Diagnostics { uri: Uri, has_new_verdicts: bool },
    Complaint(String),
    Progress(String, watch::Receiver<u32>),
}

pub(super) struct Outbox(mpsc::UnboundedSender<Post>);
pub(super) struct Courier(mpsc::UnboundedReceiver<Post>);

/// The state of a document's models, for a status bar.
enum Status {}

impl Notification for Status {
    type Params = Value;
    const METHOD: &'static str = "ids-lsp/status";
}

impl Outbox {
    pub fn new() -> (Outbox, Courier) {
        let (sender, receiver) = mpsc::unbounded_channel();
        (Outbox(sender), Courier(receiver))
    }

    pub fn publish(&self, uri: Uri) {
        _ = self.0.send(Post::Diagnostics {
            uri,
            has_new_verdicts: false,
        });
    }

    pub fn publish_verdicts(&self, uri: Uri) {
        _ = self.0.send(Post::Diagnostics {
            uri,
            has_new_verdicts: true,
        });
    }

    pub fn complain(&self, message: String) {
        _ = self.0.send(Post::Complaint(message));
    }

    /// Shows the percentage that is sent, until the sender is dropped.
    pub fn progress(&self, title: String) -> watch::Sender<u32> {
        let (sender, receiver) = watch::channel(0);
        _ = self.0.send(Post::Progress(title, receiver));
        sender
    }
}

impl Courier {
    pub async fn deliver(mut self, session: Arc<Session>) {
        let mut posts = Vec::new();
        while self.0.recv_many(&mut posts, usize::MAX).await > 0 {
            let (mut published, mut is_outdated) = (Vec::new(), false);
            for post in posts.drain(..) {
                match post {
                    Post::Diagnostics {
                        uri,
                        has_new_verdicts,
                    } => {
                        is_outdated |= has_new_verdicts;
                        if !published.contains(&uri) {
                            // On a task of its own, a panic costs this one message.
                            _ = tokio::spawn(publish(session.clone(), uri.clone())).await;
                            published.push(uri);
                        }
                    }
                    Post::Complaint(message) => {
                        session
                            .client
                            .show_message(MessageType::ERROR, message)
                            .await
                    }
                    Post::Progress(title, percentage) => {
                        _ = tokio::spawn(show_progress(session.clone(), title, percentage))
                    }
                }
            }
            if is_outdated {
                tokio::spawn(refresh_counts(session.clone()));
            }
        }
    }
}

async fn publish(session: Arc<Session>, uri: Uri) {
    let wants_status = session
        .capabilities()
        .experimental
        .as_ref()
        .is_some_and(|each| each["idsStatus"] == true);
    let content = |document: Document| {
        (
            document.published_diagnostics(session.support()),
            Some(document.version),
            wants_status.then(|| status(&document)),
        )
    };
    let (diagnostics, version, status) = session.snapshot(&uri).map(content).unwrap_or_default();
    session
        .client
        .publish_diagnostics(uri, diagnostics, version)
        .await;
    if let Some(status) = status {
        session.client.send_notification::<Status>(status).await;
    }
}

fn status(document: &Document) -> Value {
    let model = |linked: &Linked| {
        let verdicts: Vec<_> = document
            .analysis
            .specifications()
            .filter_map(|(_, each)| linked.verdict(each))
            .collect();
        let total = document.analysis.specifications().len();
        let state = match (&linked.model, &linked.fault) {
            (None, None) => "loading",
            (None, Some(_)) => "error",
            (Some(_), Some(_)) => "stale",
            (Some(_), None) if verdicts.len() < total => "checking",
            (Some(_), None) => "ready",
        };
        let passed = verdicts
            .iter()
            .filter(|verdict| verdict.status() == ids_report::Status::Pass)
            .count();
        json!({"path": linked.link.label, "state": state, "message": linked.fault, "passed": passed, "total": total})
    };
    json!({"uri": document.uri, "models": document.linked.iter().map(model).collect::<Vec<_>>()})
}

/// Lenses and inlay hints show counts from the model.
async fn refresh_counts(session: Arc<Session>) {
    let Some(workspace) = &session.capabilities().workspace else {
        return;
    };
    if workspace
        .code_lens
        .as_ref()
        .and_then(|each| each.refresh_support)
        == Some(true)
    {
        _ = session.client.code_lens_refresh().await;
    }
    if workspace
        .inlay_hint
        .as_ref()
        .and_then(|each| each.refresh_support)
        == Some(true)
    {
        _ = session.client.inlay_hint_refresh().await;
    }
}

async fn show_progress(session: Arc<Session>, title: String, mut percentage: watch::Receiver<u32>) {
    let token = ProgressToken::String(format!("ids-lsp/load/{}", session.client.next_request_id()));
    let is_supported = session
        .capabilities()
        .window
        .as_ref()
        .and_then(|window| window.work_done_progress)
        == Some(true);
    if !is_supported
        || session
            .client
            .create_work_done_progress(token.clone())
            .await
            .is_err()
    {
        return;
    }
    let (progress, mut shown) = (
        session
            .client
            .progress(token, title)
            .with_percentage(0)
            .begin()
            .await,
        0,
    );
    while percentage.changed().await.is_ok() {
        let now = *percentage.borrow_and_update();
        if now >= shown + 5 {
            shown = now;
            progress.report(now).await;
        }
    }
    progress.finish().await;
}
