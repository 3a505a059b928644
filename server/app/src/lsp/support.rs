//! What the client can do, as far as we ask.

use ids_ide::{Editor, EditorKind};
use ids_syntax::ColumnUnit;
use ls_types::InitializeParams;
use serde::Deserialize;
use serde_json::Value;

use super::ext::ExperimentalCapabilities;

#[derive(Clone, Copy)]
pub(super) struct Support {
    pub editor: Editor,
    pub column_unit: ColumnUnit,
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
    /// Whether it can be asked for its settings.
    pub configuration: bool,
    pub progress: bool,
    pub lens_refresh: bool,
    pub inlay_hint_refresh: bool,
    pub models_status: bool,
    pub scene: bool,
    /// Whether it can ask for the justification of a waiver.
    pub waive: bool,
}

/// The capabilities as JSON, where a path is easier to follow than in LSP's nested options.
struct Declared(Value);

impl Declared {
    fn has(&self, path: &str) -> bool {
        self.0.pointer(path).is_some_and(|value| value == true)
    }

    /// `None` if there is no such list.
    fn lists(&self, path: &str, wanted: &str) -> Option<bool> {
        Some(
            self.0
                .pointer(path)?
                .as_array()?
                .iter()
                .any(|item| item == wanted),
        )
    }
}

impl Support {
    pub fn of(client: &InitializeParams) -> Support {
        let declared = Declared(serde_json::to_value(&client.capabilities).unwrap_or_default());
        let experimental =
            ExperimentalCapabilities::deserialize(&declared.0["experimental"]).unwrap_or_default();
        // VS Code's forks go by many names, but all name its Markdown parser.
        let has_vscode_parser = declared.0["general"]["markdown"]["parser"] == "marked";
        let kind = match client.client_info.as_ref().map_or("", |info| &info.name) {
            "Neovim" if experimental.ids_rest => EditorKind::NeovimWithPlugin,
            "Neovim" => EditorKind::Neovim,
            // It names that parser too, and is no fork.
            "coc.nvim" => EditorKind::Other,
            name if has_vscode_parser || name.starts_with("Visual Studio Code") => {
                EditorKind::VsCode
            }
            _ => EditorKind::Other,
        };
        let has_snippets = declared.has("/textDocument/completion/completionItem/snippetSupport");
        let counts_bytes = declared.lists("/general/positionEncodings", "utf-8") == Some(true);
        let actions = &declared.0["textDocument"]["codeAction"];
        let action_literals = !actions["codeActionLiteralSupport"].is_null();
        let resolves_edits =
            declared.lists("/textDocument/codeAction/resolveSupport/properties", "edit");
        Support {
            editor: Editor { kind, has_snippets },
            // Bytes are ours, so they are taken where the client offers them.
            column_unit: if counts_bytes {
                ColumnUnit::Utf8
            } else {
                ColumnUnit::Utf16
            },
            label_details: declared
                .has("/textDocument/completion/completionItem/labelDetailsSupport"),
            trigger_suggest: has_vscode_parser,
            plain_hover: declared.lists("/textDocument/hover/contentFormat", "markdown")
                == Some(false),
            nested_symbols: declared
                .has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            versioned_edits: declared.has("/workspace/workspaceEdit/documentChanges"),
            action_literals,
            lazy_edits: action_literals && resolves_edits == Some(true),
            related_information: declared
                .has("/textDocument/publishDiagnostics/relatedInformation"),
            show_document: declared.has("/window/showDocument/support"),
            fold_limit: declared.0["textDocument"]["foldingRange"]["rangeLimit"].as_u64(),
            configuration: declared.has("/workspace/configuration"),
            progress: declared.has("/window/workDoneProgress"),
            lens_refresh: declared.has("/workspace/codeLens/refreshSupport"),
            inlay_hint_refresh: declared.has("/workspace/inlayHint/refreshSupport"),
            models_status: experimental.ids_status,
            scene: experimental.ids_scene,
            waive: experimental.ids_waive,
        }
    }
}
