//! What no specification selects in a model, and the command that drafts a specification for it.

use std::path::Path;

use ids_check::Unchecked;
use ids_workspace::{Document, Linked};

use crate::lsp::context::Context;
use crate::lsp::convert;
use crate::lsp::reply::Reply;
use crate::lsp::rpc::{Error, Result};
use crate::sentences::lsp as sentences;

/// `None` until every specification is checked, as the rest may select anything.
pub(super) fn of(document: &Document, linked: &Linked) -> Option<Unchecked> {
    let mut outcomes = Vec::new();
    for (_, audited) in document.analysis.specifications() {
        outcomes.extend(&linked.verdict(audited)?.outcome);
    }
    Some(Unchecked::of(linked.model.as_deref()?, outcomes))
}

pub(super) fn draft(
    context: &Context,
    document: &Document,
    label: &str,
    class: &str,
) -> Result<Reply> {
    let loaded = document.linked_as(label).and_then(Linked::loaded);
    let loaded = loaded.ok_or_else(|| Error::failed(sentences::not_loaded(Path::new(label))))?;
    let model = loaded.model;
    let known = model.version().schema().class(class);
    let present = known.filter(|class| !model.instances(class.id).is_empty());
    let class = present.ok_or_else(|| Error::failed(sentences::has_none(loaded.name, class)))?;

    let edits = ids_ide::draft_specification(&document.analysis, model, class);
    let edits = edits.map_err(Error::failed)?;
    Ok(Reply::ApplyEdit(convert::document_edit(
        document,
        &edits,
        context.support,
    )))
}
