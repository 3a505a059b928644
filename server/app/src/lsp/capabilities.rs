use ids_ide::{Editor, EditorKind};
use ids_syntax::ColumnUnit;
use tower_lsp_server::ls_types::*;

use super::{commands, features};

/// What features ask about the client.
#[derive(Clone, Copy, Default)]
pub(super) struct Support {
    pub editor: Editor,
    pub label_details: bool,
    /// Whether it has VS Code's command for asking for the next suggestion.
    pub trigger_suggest: bool,
    pub plain_hover: bool,
    pub nested_symbols: bool,
    pub versioned_edits: bool,
    /// Whether a code action may be more than a command.
    pub action_literals: bool,
    pub lazy_edits: bool,
    pub related_information: bool,
    pub show_document: bool,
    pub fold_limit: Option<u64>,
}

impl Support {
    pub fn of(client: &InitializeParams) -> Support {
        let all = serde_json::to_value(&client.capabilities).unwrap_or_default();
        let has = |path| all.pointer(path).is_some_and(|value| value == true);
        let lists = |path, wanted: &str| {
            Some(
                all.pointer(path)?
                    .as_array()?
                    .iter()
                    .any(|each| each == wanted),
            )
        };
        // VS Code's forks go by many names, but all name its Markdown parser. So does coc.nvim, which is none.
        let has_vscode_parser = all
            .pointer("/general/markdown/parser")
            .is_some_and(|parser| parser == "marked");
        let kind = match client.client_info.as_ref().map_or("", |info| &info.name) {
            "Neovim" if has("/experimental/idsRest") => EditorKind::NeovimWithPlugin,
            "Neovim" => EditorKind::Neovim,
            "coc.nvim" => EditorKind::Other,
            name if has_vscode_parser || name.starts_with("Visual Studio Code") => {
                EditorKind::VsCode
            }
            _ => EditorKind::Other,
        };
        let action_literals = all
            .pointer("/textDocument/codeAction/codeActionLiteralSupport")
            .is_some();
        Support {
            editor: Editor {
                kind,
                has_snippets: has("/textDocument/completion/completionItem/snippetSupport"),
            },
            label_details: has("/textDocument/completion/completionItem/labelDetailsSupport"),
            trigger_suggest: has_vscode_parser,
            plain_hover: lists("/textDocument/hover/contentFormat", "markdown") == Some(false),
            nested_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            versioned_edits: has("/workspace/workspaceEdit/documentChanges"),
            action_literals,
            related_information: has("/textDocument/publishDiagnostics/relatedInformation"),
            lazy_edits: action_literals
                && lists("/textDocument/codeAction/resolveSupport/properties", "edit")
                    == Some(true),
            show_document: has("/window/showDocument/support"),
            fold_limit: all
                .pointer("/textDocument/foldingRange/rangeLimit")
                .and_then(|limit| limit.as_u64()),
        }
    }
}

/// Bytes are ours, so they are taken where the client offers them.
pub(super) fn column_unit(client: &ClientCapabilities) -> ColumnUnit {
    let offered = client
        .general
        .as_ref()
        .and_then(|general| general.position_encodings.as_ref());
    if offered.is_some_and(|offered| offered.contains(&PositionEncodingKind::UTF8)) {
        ColumnUnit::Utf8
    } else {
        ColumnUnit::Utf16
    }
}

pub(super) fn of_server(client: &ClientCapabilities) -> ServerCapabilities {
    let is_utf8 = column_unit(client) == ColumnUnit::Utf8;
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::INCREMENTAL),
        ..Default::default()
    };
    let folders = WorkspaceFoldersServerCapabilities {
        supported: Some(true),
        change_notifications: Some(OneOf::Left(true)),
    };
    ServerCapabilities {
        position_encoding: Some(if is_utf8 {
            PositionEncodingKind::UTF8
        } else {
            PositionEncodingKind::UTF16
        }),
        text_document_sync: Some(sync.into()),
        workspace: Some(WorkspaceServerCapabilities {
            workspace_folders: Some(folders),
            file_operations: None,
        }),
        execute_command_provider: Some(ExecuteCommandOptions {
            commands: commands::NAMES
                .into_iter()
                .chain(features::commands::NAMES)
                .map(String::from)
                .collect(),
            ..Default::default()
        }),
        completion_provider: Some(CompletionOptions {
            trigger_characters: Some(vec!["<".into(), "\"".into()]),
            ..Default::default()
        }),
        hover_provider: Some(true.into()),
        inlay_hint_provider: Some(OneOf::Left(true)),
        code_lens_provider: Some(CodeLensOptions {
            resolve_provider: None,
        }),
        code_action_provider: Some(CodeActionProviderCapability::Options(CodeActionOptions {
            code_action_kinds: Some(features::actions::KINDS.into()),
            resolve_provider: Some(true),
            ..Default::default()
        })),
        document_formatting_provider: Some(OneOf::Left(true)),
        document_range_formatting_provider: Some(OneOf::Left(true)),
        document_on_type_formatting_provider: Some(DocumentOnTypeFormattingOptions {
            first_trigger_character: ">".into(),
            more_trigger_character: Some(vec!["/".into()]),
        }),
        linked_editing_range_provider: Some(LinkedEditingRangeServerCapabilities::Simple(true)),
        folding_range_provider: Some(true.into()),
        selection_range_provider: Some(true.into()),
        document_link_provider: Some(DocumentLinkOptions {
            resolve_provider: None,
            work_done_progress_options: Default::default(),
        }),
        document_symbol_provider: Some(OneOf::Left(true)),
        workspace_symbol_provider: Some(OneOf::Left(true)),
        references_provider: Some(OneOf::Left(true)),
        rename_provider: Some(OneOf::Right(RenameOptions {
            prepare_provider: Some(true),
            work_done_progress_options: Default::default(),
        })),
        ..Default::default()
    }
}
