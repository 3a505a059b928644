//! The commands that edit an IDS or open a page.

use std::path::{Path, PathBuf};

use ids_model::Options;
use ids_spec::{model_link_edit, model_links};
use ids_syntax::{Edit, Span, is_space};
use serde_json::{Value, json};
use tower_lsp_server::jsonrpc::Result;
use tower_lsp_server::ls_types::*;

use super::Document;
use crate::files::real;
use crate::lsp::commands::{arguments, failure};
use crate::lsp::document::uri_of;
use crate::lsp::server::Server;
use crate::lsp::session::off_thread;
use crate::{files, links};

const LINK_MODEL: &str = "ids-lsp.linkModel";
const DRAFT: &str = "ids-lsp.draft";
const SHOW_ELEMENT: &str = "ids-lsp.showElement";
const SHOW_RESULTS: &str = "ids-lsp.showResults";
const APPLY_EDIT: &str = "ids-lsp.applyEdit";
pub(in crate::lsp) const NAMES: [&str; 5] =
    [LINK_MODEL, DRAFT, SHOW_ELEMENT, SHOW_RESULTS, APPLY_EDIT];

/// A code action's edit, for a client that takes only commands.
pub(super) fn apply_edit(title: String, document: &Document, edit: &WorkspaceEdit) -> Command {
    Command::new(
        title,
        APPLY_EDIT.into(),
        Some(vec![
            json!(document.uri),
            json!(document.version),
            json!(edit),
        ]),
    )
}

/// For the specification that starts at `start`.
pub(super) fn show_results(title: String, document: &Document, start: usize) -> Command {
    Command::new(
        title,
        SHOW_RESULTS.into(),
        Some(vec![
            json!(document.uri),
            json!(document.position(start).line),
        ]),
    )
}

pub(super) fn show_element(title: String, model: &str, id: u64) -> Command {
    Command::new(
        title,
        SHOW_ELEMENT.into(),
        Some(vec![json!(model), json!(id)]),
    )
}

pub(super) fn draft(title: String, document: &Document, model: &Path) -> Command {
    Command::new(
        title,
        DRAFT.into(),
        Some(vec![json!(document.uri), json!(model.to_string_lossy())]),
    )
}

/// How a document writes a model's path. One that is not saved yet has nothing to count from.
pub(super) fn href(document: &Document, model: &Path) -> String {
    document.path.as_ref().map_or_else(
        || real(model).to_string_lossy().into(),
        |ids| links::href(ids, model),
    )
}

pub(super) fn is_empty(document: &Document) -> bool {
    document.analysis.document().text().chars().all(is_space)
}

pub(in crate::lsp) async fn run(
    server: &Server,
    params: ExecuteCommandParams,
) -> Result<Option<Value>> {
    let open = |uri: &Uri| {
        server
            .session
            .snapshot(uri)
            .ok_or_else(|| failure("the IDS file is not open"))
    };
    match &*params.command {
        LINK_MODEL => {
            let (uri, model): (Uri, PathBuf) = arguments(params)?;
            let document = open(&uri)?;
            let (text, href) = (document.analysis.document(), href(&document, &model));
            if !model.is_file() {
                return Err(failure(format!(
                    "{}: there is no such file",
                    model.display()
                )));
            } else if model_links(text)
                .iter()
                .any(|link| link.is_in_place && link.href.as_ref() == Some(&href))
            {
                return Ok(None);
            }
            apply(server, &document, model_link_edit(text, &href)).await
        }
        DRAFT => {
            let (uri, path): (Uri, PathBuf) = arguments(params)?;
            let empty = || {
                Some(open(&uri)?)
                    .filter(is_empty)
                    .ok_or_else(|| failure("a draft needs an empty file"))
            };
            let (href, code_page) = (href(&empty()?, &path), empty()?.project.code_page);
            let draft = off_thread(move || -> Result<_> {
                let model = files::load_model(&path, code_page, &Options::default());
                let model = model.map_err(|why| failure(format!("{}: {why}", path.display())))?;
                Ok(ids_ide::draft(
                    &model,
                    &path.file_stem().unwrap_or_default().to_string_lossy(),
                    Some(&href),
                ))
            });
            // The author may have typed while the model was read.
            let (draft, document) = (draft.await??, empty()?);
            apply(
                server,
                &document,
                Edit::replace(
                    Span::new(0, document.analysis.document().text().len()),
                    draft,
                ),
            )
            .await
        }
        APPLY_EDIT => {
            let (uri, version, edit): (Uri, i32, WorkspaceEdit) = arguments(params)?;
            if open(&uri)?.version != version {
                return Err(failure(
                    "the file has changed since this action was offered",
                ));
            }
            ask_to_apply(server, edit).await
        }
        SHOW_ELEMENT => {
            let (path, id): (PathBuf, u64) = arguments(params)?;
            let (model, _) = server.session.state().models.get(&path);
            let model = model
                .ok_or_else(|| failure(format!("{} is not a loaded model", path.display())))?;
            let name = path
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned();
            let element = model
                .entity(id)
                .ok_or_else(|| failure(format!("{name} has no #{id}")))?;
            let title = format!("{}-{id}", model.class(element).upper);
            let page = off_thread(move || {
                ids_ide::element_page(
                    ids_ide::Linked {
                        name: &name,
                        model: &model,
                    },
                    element,
                )
            });
            show(server, &title, &page.await?).await
        }
        _ => {
            let (uri, line): (Uri, u32) = arguments(params)?;
            let page = server.session.read(&uri, move |document| {
                let line = document.span(Range::new(
                    Position::new(line, 0),
                    Position::new(line, u32::MAX),
                ));
                let mut all = document
                    .analysis
                    .specifications()
                    .zip(document.analysis.document().parts());
                let starts_here = all.clone().find(|(_, part)| line.touches(part.start));
                let ((_, audited), _) =
                    starts_here.or_else(|| all.find(|(_, part)| part.span().meets(line)))?;
                Some((
                    audited.specification.name.clone(),
                    ids_ide::results_page(audited, &document.results(audited)),
                ))
            });
            let (title, page) = page
                .await?
                .ok_or_else(|| failure("there is no specification on this line"))?;
            show(server, &title, &page).await
        }
    }
}

async fn apply(server: &Server, document: &Document, edit: Edit) -> Result<Option<Value>> {
    ask_to_apply(server, document.workspace_edit(&[edit], server.support())).await
}

async fn ask_to_apply(server: &Server, edit: WorkspaceEdit) -> Result<Option<Value>> {
    let answer = server.session.client.apply_edit(edit).await?;
    let refusal = || {
        failure(
            answer
                .failure_reason
                .unwrap_or("the editor did not apply the edit".into()),
        )
    };
    answer.applied.then_some(None).ok_or_else(refusal)
}

/// Answers with the page's path, and names it in a message if the editor cannot be asked to open it.
async fn show(server: &Server, title: &str, markdown: &str) -> Result<Option<Value>> {
    let path = server
        .pages
        .write(title, markdown)
        .map_err(|error| failure(format!("cannot write the page: {error}")))?;
    let client = &server.session.client;
    let is_shown = match uri_of(&path).filter(|_| server.support().show_document) {
        Some(uri) => {
            client
                .show_document(ShowDocumentParams {
                    uri,
                    external: None,
                    take_focus: Some(true),
                    selection: None,
                })
                .await
                == Ok(true)
        }
        None => false,
    };
    if !is_shown {
        client
            .show_message(
                MessageType::INFO,
                format!("The page is at {}", path.display()),
            )
            .await;
    }
    Ok(Some(json!(path.to_string_lossy())))
}
