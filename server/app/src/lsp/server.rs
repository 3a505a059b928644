//! Leads each of the client's messages to its handler.

use std::sync::Arc;

use serde_json::{Value, json};
use tower_lsp_server::LanguageServer;
use tower_lsp_server::jsonrpc::Result;
use tower_lsp_server::ls_types::*;

use super::capabilities::Support;
use super::document::Document;
use super::features::pages::Pages;
use super::features::workspace::Workspace;
use super::features::{self, actions, completion, hints, references, symbols, xml};
use super::session::Session;
use super::settings::Pull;
use super::{capabilities, commands};

pub(super) struct Server {
    pub session: Arc<Session>,
    pub pages: Pages,
}

impl Server {
    pub fn new(session: Arc<Session>) -> Server {
        Server {
            session,
            pages: Pages::default(),
        }
    }

    pub fn support(&self) -> Support {
        self.session.support()
    }

    /// Answers a request about a cursor.
    async fn read_at<T: Send + 'static>(
        &self,
        at: TextDocumentPositionParams,
        work: impl FnOnce(&Document, usize) -> Option<T> + Send + 'static,
    ) -> Result<Option<T>> {
        self.session
            .read(&at.text_document.uri, move |document| {
                work(&document, document.offset(at.position))
            })
            .await
    }
}

impl LanguageServer for Server {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        let capabilities = capabilities::of_server(&params.capabilities);
        self.session.initialize(params);
        let server_info = Some(ServerInfo {
            name: "ids-lsp".into(),
            version: Some(env!("CARGO_PKG_VERSION").into()),
        });
        Ok(InitializeResult {
            capabilities,
            server_info,
            ..Default::default()
        })
    }

    async fn initialized(&self, _: InitializedParams) {
        self.session.pull_settings(Pull::AtStart).await;
    }

    async fn shutdown(&self) -> Result<()> {
        self.pages.clear();
        Ok(())
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        self.session.open(params.text_document);
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        self.session.change(params);
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        self.session.close(params.text_document.uri);
    }

    async fn did_change_configuration(&self, params: DidChangeConfigurationParams) {
        self.session.configure(&params.settings);
        let is_bare = params.settings.is_null() || params.settings == json!({});
        self.session
            .pull_settings(if is_bare {
                Pull::AfterChange
            } else {
                Pull::FoldersOnly
            })
            .await;
    }

    async fn did_change_workspace_folders(&self, params: DidChangeWorkspaceFoldersParams) {
        self.session.change_folders(&params.event);
        self.session.pull_settings(Pull::FoldersOnly).await;
    }

    async fn did_change_watched_files(&self, _: DidChangeWatchedFilesParams) {
        self.session.watcher.ring();
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
        match features::commands::NAMES.contains(&&*params.command) {
            true => features::commands::run(self, params).await,
            false => commands::run(&self.session, params).await,
        }
    }

    async fn completion(&self, params: CompletionParams) -> Result<Option<CompletionResponse>> {
        let support = self.support();
        self.read_at(params.text_document_position, move |document, offset| {
            completion::list(document, offset, support)
        })
        .await
    }

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        let support = self.support();
        self.read_at(
            params.text_document_position_params,
            move |document, offset| hints::hover(document, offset, support),
        )
        .await
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        self.session
            .read(&params.text_document.uri, move |document| {
                Some(hints::inlay(&document, params.range))
            })
            .await
    }

    async fn code_lens(&self, params: CodeLensParams) -> Result<Option<Vec<CodeLens>>> {
        self.session
            .read(&params.text_document.uri, |document| {
                Some(hints::lenses(&document))
            })
            .await
    }

    async fn code_action(&self, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
        let (uri, folders, support) = (
            params.text_document.uri.clone(),
            self.session.state().folders.clone(),
            self.support(),
        );
        self.session
            .read(&uri, move |document| {
                Some(actions::list(&document, &params, &folders, support))
            })
            .await
    }

    async fn code_action_resolve(&self, action: CodeAction) -> Result<CodeAction> {
        actions::resolve(&self.session, action, self.support()).await
    }

    async fn formatting(&self, params: DocumentFormattingParams) -> Result<Option<Vec<TextEdit>>> {
        self.session
            .read(&params.text_document.uri, move |document| {
                xml::format(&document, None, &params.options)
            })
            .await
    }

    async fn range_formatting(
        &self,
        params: DocumentRangeFormattingParams,
    ) -> Result<Option<Vec<TextEdit>>> {
        self.session
            .read(&params.text_document.uri, move |document| {
                xml::format(&document, Some(params.range), &params.options)
            })
            .await
    }

    async fn on_type_formatting(
        &self,
        params: DocumentOnTypeFormattingParams,
    ) -> Result<Option<Vec<TextEdit>>> {
        self.read_at(params.text_document_position, xml::close_tag)
            .await
    }

    async fn linked_editing_range(
        &self,
        params: LinkedEditingRangeParams,
    ) -> Result<Option<LinkedEditingRanges>> {
        self.read_at(params.text_document_position_params, xml::tag_pair)
            .await
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        let support = self.support();
        self.session
            .read(&params.text_document.uri, move |document| {
                Some(xml::folds(&document, support))
            })
            .await
    }

    async fn selection_range(
        &self,
        params: SelectionRangeParams,
    ) -> Result<Option<Vec<SelectionRange>>> {
        let select = move |document| {
            params
                .positions
                .iter()
                .map(|&position| xml::selection(&document, position))
                .collect()
        };
        self.session.read(&params.text_document.uri, select).await
    }

    async fn document_link(&self, params: DocumentLinkParams) -> Result<Option<Vec<DocumentLink>>> {
        self.session
            .read(&params.text_document.uri, |document| {
                Some(xml::links(&document))
            })
            .await
    }

    async fn document_symbol(
        &self,
        params: DocumentSymbolParams,
    ) -> Result<Option<DocumentSymbolResponse>> {
        let support = self.support();
        self.session
            .read(&params.text_document.uri, move |document| {
                Some(symbols::outline(&document, support))
            })
            .await
    }

    async fn symbol(
        &self,
        params: WorkspaceSymbolParams,
    ) -> Result<Option<WorkspaceSymbolResponse>> {
        let workspace = Workspace::of(&self.session);
        super::session::off_thread(move || Some(symbols::search(&workspace, &params.query))).await
    }

    async fn references(&self, params: ReferenceParams) -> Result<Option<Vec<Location>>> {
        let workspace = Workspace::of(&self.session);
        self.read_at(params.text_document_position, move |document, offset| {
            references::find(document, offset, &workspace)
        })
        .await
    }

    async fn prepare_rename(
        &self,
        params: TextDocumentPositionParams,
    ) -> Result<Option<PrepareRenameResponse>> {
        self.read_at(params, references::prepare_rename)
            .await?
            .transpose()
    }

    async fn rename(&self, params: RenameParams) -> Result<Option<WorkspaceEdit>> {
        let (workspace, support) = (Workspace::of(&self.session), self.support());
        let rename = move |document: &Document, offset| {
            references::rename(document, offset, &params.new_name, &workspace, support)
        };
        self.read_at(params.text_document_position, rename)
            .await?
            .transpose()
    }
}
