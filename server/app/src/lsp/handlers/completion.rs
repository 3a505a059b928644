//! Completion.

use ids_ide::EditorKind;
use ls_types::{CompletionItem, CompletionList, CompletionParams, CompletionResponse};

use crate::lsp::context::Context;
use crate::lsp::{convert, ext};

pub(in crate::lsp) fn list(
    context: &Context,
    params: CompletionParams,
) -> Option<CompletionResponse> {
    let (document, positions, offset) = context.at(&params.text_document_position)?;
    let editor = context.support.editor;
    let found = ids_ide::complete_for(&document.analysis, offset, &document.models(), editor)?;

    let rest = &document.analysis.document().text()[offset..found.span.end];
    let plugin_removes_rest = editor.kind == EditorKind::NeovimWithPlugin && !rest.is_empty();
    let data = serde_json::to_value(ext::CompletionData { ids_rest: rest })
        .ok()
        .filter(|_| plugin_removes_rest);

    let range = positions.range(found.span);
    let item = |(rank, item)| CompletionItem {
        data: data.clone(),
        ..convert::completion_item(item, rank, range, positions, context.support)
    };
    let items = found.items.into_iter().enumerate().map(item).collect();
    // The server filters, so the list is never the whole truth for the next letter.
    Some(
        CompletionList {
            is_incomplete: true,
            items,
        }
        .into(),
    )
}
