//! The reading view for an editor that hosts the page itself.

use std::sync::PoisonError;

use ids_report::LivePage;

use crate::lsp::context::Context;
use crate::lsp::ext;
use crate::lsp::reply::Reply;
use crate::lsp::rpc::Result;

pub(in crate::lsp) fn page() -> Result<Reply> {
    let html = LivePage::default().html;
    Reply::answer(&ext::ReadingPage { html })
}

pub(in crate::lsp) fn update(context: &Context, params: ext::ReadingUpdate) -> Result<Reply> {
    let reading = context
        .open(&params.uri)
        .map(|(document, _)| document.reading());
    let mut viewers = context
        .viewers
        .lock()
        .unwrap_or_else(PoisonError::into_inner);
    Reply::answer(&reading.map(|reading| viewers.update(&reading, params.since)))
}
