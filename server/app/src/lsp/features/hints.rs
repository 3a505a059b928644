//! What the editor shows over and between the text: hovers, inlay hints and lenses.

use std::sync::Arc;

use ids_lint::Audited;
use ids_syntax::Span;
use tower_lsp_server::ls_types::*;

use super::{Document, Linked, Support, commands};

pub(in crate::lsp) fn hover(document: &Document, offset: usize, support: Support) -> Option<Hover> {
    let found = ids_ide::hover(&document.analysis, offset, &document.models())?;
    let kind = if support.plain_hover {
        MarkupKind::PlainText
    } else {
        MarkupKind::Markdown
    };
    let contents = HoverContents::Markup(MarkupContent {
        kind,
        value: found.markdown,
    });
    Some(Hover {
        contents,
        range: Some(document.range(found.span)),
    })
}

pub(in crate::lsp) fn inlay(document: &Document, range: Range) -> Vec<InlayHint> {
    let (span, analysis) = (document.span(range), &document.analysis);
    let visible = analysis
        .specifications()
        .zip(analysis.document().parts())
        .filter(|(_, part)| part.span().meets(span));
    let hints = visible.flat_map(|((start, each), _)| {
        ids_ide::inlay_hints(
            analysis,
            &each.specification,
            start,
            &document.results(each),
        )
    });
    let hint = |hint: ids_ide::InlayHint| InlayHint {
        position: document.position(hint.offset),
        label: hint.label.into(),
        kind: None,
        text_edits: None,
        tooltip: None,
        padding_left: Some(true),
        padding_right: None,
        data: None,
    };
    hints
        .filter(|hint| span.touches(hint.offset))
        .map(hint)
        .collect()
}

pub(in crate::lsp) fn lenses(document: &Document) -> Vec<CodeLens> {
    let of_specification = |(start, audited): (usize, &Arc<Audited>)| {
        let lens = |title| CodeLens {
            range: document.range(Span::at(start)),
            command: Some(commands::show_results(title, document, start)),
            data: None,
        };
        document
            .linked
            .iter()
            .filter_map(|linked| summary(document, linked, audited))
            .map(lens)
            .collect::<Vec<_>>()
    };
    document
        .analysis
        .specifications()
        .flat_map(of_specification)
        .collect()
}

/// A lens stays while its specification is checked anew, or the text would jump at each key.
pub(super) fn summary(
    document: &Document,
    linked: &Linked,
    audited: &Arc<Audited>,
) -> Option<String> {
    let model = linked.loaded()?;
    let counts = match linked.checked(audited) {
        Some(checked) => ids_ide::lens(checked.outcome),
        None if linked.verdict(audited).is_some() => "cannot be checked".into(),
        None => "checking…".into(),
    };
    let name = if document.linked.len() > 1 {
        format!("{}: ", model.name)
    } else {
        String::new()
    };
    Some(format!(
        "{name}{counts}{}",
        if linked.fault.is_some() {
            " (stale)"
        } else {
            ""
        }
    ))
}
