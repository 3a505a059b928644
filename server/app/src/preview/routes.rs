//! Answers one request: with the page, with its next update, or with a refusal.

use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use hyper::header::{self, HeaderName, HeaderValue};
use hyper::{Method, Request, Response, StatusCode};
use ids_report::{LivePage, Update, Viewers};
use ids_workspace::DocumentId;
use tokio::sync::watch;
use tokio::time::timeout;

use super::feed::{self, Feed};
use crate::sentences::preview as sentences;

/// A request for an update waits so long for a change. Then the page asks again.
const LONGEST_WAIT: Duration = Duration::from_secs(25);

const PLAIN_TEXT: &str = "text/plain; charset=utf-8";

pub(super) struct Routes {
    port: u16,
    feed: watch::Receiver<Feed>,
    page: LivePage,
    viewers: Mutex<Viewers>,
}

impl Routes {
    pub fn new(port: u16, feed: watch::Receiver<Feed>) -> Routes {
        Routes {
            port,
            feed,
            page: LivePage::default(),
            viewers: Mutex::default(),
        }
    }

    pub async fn answer<Body>(&self, request: Request<Body>) -> Response<String> {
        let mut steps = request.uri().path().split('/').skip(1);
        let token = steps.next().unwrap_or_default();
        let document = self.feed.borrow().document_of(token);
        let Some(document) = document.filter(|_| self.is_addressed_by(&request)) else {
            return self.respond(StatusCode::FORBIDDEN, PLAIN_TEXT, sentences::REFUSED.into());
        };
        let rest: Vec<_> = steps.collect();
        match (request.method(), &rest[..]) {
            (&Method::GET, [] | [""]) => {
                let html = self.page.html.clone();
                self.respond(StatusCode::OK, "text/html; charset=utf-8", html)
            }
            (&Method::GET, ["update", since]) => self.update(&document, since.parse().ok()).await,
            _ => self.respond(
                StatusCode::NOT_FOUND,
                PLAIN_TEXT,
                sentences::NO_SUCH_PAGE.into(),
            ),
        }
    }

    /// A web site can make its own name lead to this machine, but its requests then bear that name.
    fn is_addressed_by<Body>(&self, request: &Request<Body>) -> bool {
        let hosts: Vec<_> = request.headers().get_all(header::HOST).iter().collect();
        let is_ours = |name| hosts == [format!("{name}:{}", self.port).as_str()];
        is_ours("127.0.0.1") || is_ours("localhost")
    }

    async fn update(&self, document: &DocumentId, since: Option<u64>) -> Response<String> {
        match timeout(LONGEST_WAIT, self.next_update(document, since)).await {
            Ok(Ok(update)) => {
                let json = serde_json::to_string(&update).unwrap_or_default();
                self.respond(StatusCode::OK, "application/json", json)
            }
            Ok(Err(reason)) => self.respond(StatusCode::SERVICE_UNAVAILABLE, PLAIN_TEXT, reason),
            Err(_) => self.respond(StatusCode::NO_CONTENT, PLAIN_TEXT, String::new()),
        }
    }

    async fn next_update(&self, id: &DocumentId, since: Option<u64>) -> Result<Update, String> {
        let mut feed = self.feed.clone();
        loop {
            // The door waits while the feed is borrowed, so the work is done on a copy.
            let now = feed.borrow_and_update().now.clone();
            let update = self.viewers().update(&feed::reading(now, id)?, since);
            if !update.is_empty {
                return Ok(update);
            }
            feed.changed().await.map_err(|_| sentences::CLOSED)?;
        }
    }

    fn viewers(&self) -> std::sync::MutexGuard<'_, Viewers> {
        self.viewers.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn respond(&self, status: StatusCode, content_type: &str, body: String) -> Response<String> {
        let policy = format!("{}; frame-ancestors 'none'", self.page.policy);
        let headers: [(HeaderName, &str); 5] = [
            (header::CONTENT_TYPE, content_type),
            (header::CONTENT_SECURITY_POLICY, &policy),
            (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
            (header::CACHE_CONTROL, "no-store"),
            // The address holds the token, so a link must not pass it on.
            (header::REFERRER_POLICY, "no-referrer"),
        ];
        let mut response = Response::new(body);
        *response.status_mut() = status;
        let valid = |(name, value)| Some((name, HeaderValue::from_str(value).ok()?));
        response
            .headers_mut()
            .extend(headers.into_iter().filter_map(valid));
        response
    }
}
