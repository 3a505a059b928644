//! What the editor shows over and between the text: hovers, inlay hints and lenses.

use std::sync::Arc;

use ids_lint::Audited;
use ids_syntax::Span;
use ids_workspace::{Document, Linked};
use ls_types::{CodeLens, CodeLensParams, Hover, HoverParams, InlayHint, InlayHintParams};

use crate::lsp::context::Context;
use crate::lsp::{convert, ext, ext_scene};
use crate::sentences::lsp as sentences;

pub(in crate::lsp) fn hover(context: &Context, params: HoverParams) -> Option<Hover> {
    let (document, positions, offset) = context.at(&params.text_document_position_params)?;
    let analysis = &document.analysis;
    let specification = analysis.specification_at(offset);
    let results = specification.map_or(Vec::new(), |(_, audited)| document.outcomes(audited));
    let found = ids_ide::hover_with_results(analysis, offset, &document.models(), &results)?;
    Some(convert::hover(found, positions, context.support))
}

pub(in crate::lsp) fn inlay(context: &Context, params: InlayHintParams) -> Option<Vec<InlayHint>> {
    let (document, positions) = context.open(&params.text_document.uri)?;
    let (visible, analysis) = (positions.span(params.range), &document.analysis);
    let mut hints = Vec::new();
    for ((start, audited), part) in analysis.specifications().zip(analysis.document().parts()) {
        if part.span().meets(visible) {
            let outcomes = document.outcomes(audited);
            hints.extend(ids_ide::inlay_hints(
                analysis,
                &audited.specification,
                start,
                &outcomes,
            ));
        }
    }
    hints.retain(|hint| visible.touches(hint.offset));
    Some(
        hints
            .into_iter()
            .map(|hint| convert::inlay_hint(hint, positions))
            .collect(),
    )
}

pub(in crate::lsp) fn lenses(context: &Context, params: CodeLensParams) -> Option<Vec<CodeLens>> {
    let uri = &params.text_document.uri;
    let (document, positions) = context.open(uri)?;
    let mut lenses = Vec::new();
    for (start, audited) in document.analysis.specifications() {
        for (linked, title) in loaded(document).zip(summaries(document, audited)) {
            let range = positions.range(Span::at(start));
            let line = range.start.line;
            let lens = |command| CodeLens {
                range,
                command,
                data: None,
            };
            lenses.push(lens(
                ext::Command::ShowResults(uri.clone(), line).titled(title),
            ));
            if context.support.scene {
                lenses.push(lens(Some(ext_scene::show(uri, line, &linked.link.label))));
            }
        }
    }
    Some(lenses)
}

/// A specification's result in each loaded model, in a few words.
pub(super) fn summaries(document: &Document, audited: &Arc<Audited>) -> Vec<String> {
    let summary = |linked: &Linked| {
        let mut summary = counts(linked, audited);
        if document.linked.len() > 1 {
            summary = format!("{}: {summary}", linked.link.file_name());
        }
        if linked.fault.is_some() {
            summary += sentences::STALE_MARK;
        }
        summary
    };
    loaded(document).map(summary).collect()
}

fn loaded(document: &Document) -> impl Iterator<Item = &Linked> {
    let linked = document.linked.iter();
    linked.filter(|linked| linked.model.is_some())
}

/// A lens stays while its specification is checked anew, or the text would jump at each key.
fn counts(linked: &Linked, audited: &Arc<Audited>) -> String {
    match linked.checked(audited) {
        Some(checked) => ids_ide::lens(checked.outcome),
        None if linked.verdict(audited).is_some() => sentences::CANNOT_BE_CHECKED.into(),
        None => sentences::CHECKING.into(),
    }
}
