use ids_ide::{Completion, CompletionKind, EditorKind};
use serde_json::json;
use tower_lsp_server::ls_types::*;

use super::{Document, Support};

pub(in crate::lsp) fn list(
    document: &Document,
    offset: usize,
    support: Support,
) -> Option<CompletionResponse> {
    let found = ids_ide::complete_for(
        &document.analysis,
        offset,
        &document.models(),
        support.editor,
    )?;
    let range = document.range(found.span);
    let rest = &document.analysis.document().text()[offset..found.span.end];
    let plugin_removes_rest =
        support.editor.kind == EditorKind::NeovimWithPlugin && !rest.is_empty();
    let item = |(rank, item): (usize, Completion)| {
        let detail = Some(item.detail).filter(|detail| !detail.is_empty());
        let described = |detail| CompletionItemLabelDetails {
            detail: None,
            description: Some(detail),
        };
        let mode = if item.is_snippet {
            InsertTextMode::ADJUST_INDENTATION
        } else {
            InsertTextMode::AS_IS
        };
        CompletionItem {
            kind: Some(kind(item.kind)),
            label_details: detail
                .clone()
                .filter(|_| support.label_details)
                .map(described),
            detail,
            documentation: item
                .documentation
                .map(|help| Documentation::String(help.into())),
            sort_text: Some(format!("{rank:04}")),
            filter_text: (item.filter != item.label).then_some(item.filter),
            label: item.label,
            insert_text_format: item.is_snippet.then_some(InsertTextFormat::SNIPPET),
            insert_text_mode: item.text.contains(['\n', '\r']).then_some(mode),
            text_edit: Some(TextEdit::new(range, item.text).into()),
            additional_text_edits: (!item.other_edits.is_empty())
                .then(|| document.text_edits(&item.other_edits)),
            command: (item.leads_on && support.trigger_suggest).then(|| {
                Command::new(
                    "Suggest".into(),
                    "editor.action.triggerSuggest".into(),
                    None,
                )
            }),
            data: plugin_removes_rest.then(|| json!({"idsRest": rest})),
            ..Default::default()
        }
    };
    // The server filters, so the list is never the whole truth for the next letter.
    Some(
        CompletionList {
            is_incomplete: true,
            items: found.items.into_iter().enumerate().map(item).collect(),
        }
        .into(),
    )
}

fn kind(kind: CompletionKind) -> CompletionItemKind {
    match kind {
        CompletionKind::Element => CompletionItemKind::STRUCT,
        CompletionKind::XmlAttribute => CompletionItemKind::KEYWORD,
        CompletionKind::Class => CompletionItemKind::CLASS,
        CompletionKind::Attribute => CompletionItemKind::FIELD,
        CompletionKind::Set => CompletionItemKind::MODULE,
        CompletionKind::Property => CompletionItemKind::PROPERTY,
        CompletionKind::DataType => CompletionItemKind::TYPE_PARAMETER,
        CompletionKind::Value => CompletionItemKind::ENUM_MEMBER,
    }
}
