//! The commands that run or hand over a check.

use std::path::PathBuf;
use std::sync::Arc;

use ids_lint::Audited;
use ids_model::Model;
use ids_report::{Element, Failed, FileReport, Format, ModelReport, Verdict};
use ids_syntax::Span;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use tower_lsp_server::jsonrpc::{Error, ErrorCode, Result};
use tower_lsp_server::ls_types::{ExecuteCommandParams, Uri};

use super::document::{Document, Linked};
use super::session::Session;
use crate::files;

pub(super) const NAMES: [&str; 3] = ["ids-lsp.check", "ids-lsp.results", "ids-lsp.export"];

/// How many causes of a requirement, and elements of a cause, a tree gets. The counts are always whole.
const MOST_CAUSES: usize = 50;
const MOST_ELEMENTS: usize = 2000;

pub(super) fn arguments<T: DeserializeOwned>(params: ExecuteCommandParams) -> Result<T> {
    serde_json::from_value(params.arguments.into())
        .map_err(|error| Error::invalid_params(format!("{}: {error}", params.command)))
}

/// LSP's "request failed": the request was sound, but could not be done.
pub(super) fn failure(message: impl Into<String>) -> Error {
    Error {
        code: ErrorCode::ServerError(-32803),
        message: message.into().into(),
        data: None,
    }
}

pub(super) async fn run(session: &Session, params: ExecuteCommandParams) -> Result<Option<Value>> {
    match params.command.as_str() {
        "ids-lsp.check" => {
            session
                .state()
                .models
                .slots
                .values_mut()
                .for_each(|slot| slot.read = None);
            session.watcher.ring();
            Ok(None)
        }
        "ids-lsp.results" => {
            let (uri,): (Uri,) = arguments(params)?;
            session.read(&uri, |document| Some(json!({"models": document.linked.iter().filter_map(|each| results(&document, each)).collect::<Vec<_>>()}))).await
        }
        "ids-lsp.export" => {
            let (uri, name, path): (Uri, String, PathBuf) = arguments(params)?;
            let format = Format::named(&name).ok_or_else(|| {
                Error::invalid_params(format!("the formats are {}", Format::NAMES.join(", ")))
            })?;
            let written = session
                .read(&uri, move |document| Some(export(&document, format, path)))
                .await?;
            written
                .unwrap_or(Err("the IDS file is not open".into()))
                .map(|()| None)
                .map_err(failure)
        }
        other => Err(Error::invalid_params(format!(
            "there is no command {other}"
        ))),
    }
}

/// Leaves out a model that is not loaded, and a specification that is not checked yet.
fn results(document: &Document, linked: &Linked) -> Option<Value> {
    let model = linked.model.as_ref()?;
    let checked = document
        .analysis
        .specifications()
        .filter_map(|(start, each)| {
            Some(specification(
                document,
                start,
                each,
                linked.verdict(each)?,
                model,
            ))
        });
    Some(
        json!({"path": linked.link.label, "stale": linked.fault.is_some(), "specifications": checked.collect::<Vec<_>>()}),
    )
}

fn specification(
    document: &Document,
    start: usize,
    audited: &Audited,
    verdict: &Verdict,
    model: &Model,
) -> Value {
    let (specification, (applicable, failed)) = (&audited.specification, verdict.counts());
    let cause = |cause: &ids_check::Cause| {
        let elements: Vec<_> = cause
            .elements
            .iter()
            .take(MOST_ELEMENTS)
            .map(|&each| Element::of(model, each))
            .collect();
        json!({"text": cause.sentence(), "count": cause.elements.len(), "elements": elements})
    };
    let causes = |all: &ids_check::Failures| {
        all.causes
            .iter()
            .take(MOST_CAUSES)
            .map(cause)
            .collect::<Vec<_>>()
    };
    let requirement = |Failed {
                           head,
                           label,
                           failures,
                           ..
                       }: Failed| json!({"label": label, "range": document.range(head.shifted(start)), "failed": failures.count, "causes": causes(failures)});
    let warning = |text: &str, span: Span, elements: &ids_check::Failures| {
        let range = document.range(span.shifted(start));
        json!({"text": text, "range": range, "count": elements.count, "causes": causes(elements)})
    };
    let obstacle = audited
        .obstacle
        .iter()
        .map(|fault| warning(&fault.message, fault.span, &Default::default()));
    let notes = verdict.outcome.iter().flat_map(|outcome| &outcome.notes);
    let warnings: Vec<_> = obstacle
        .chain(notes.map(|note| warning(&note.message, note.span, &note.elements)))
        .collect();
    json!({
        "name": specification.name,
        "range": document.range(specification.head().shifted(start)),
        "status": verdict.status(),
        "applicable": applicable,
        "failed": failed,
        "warnings": warnings.iter().map(|warning| &warning["text"]).collect::<Vec<_>>(),
        "warningDetails": warnings,
        "requirements": verdict.failed(specification).map(requirement).collect::<Vec<_>>(),
    })
}

/// A report is a record that people decide on, so it is refused unless every verdict is there and current.
fn export(document: &Document, format: Format, path: PathBuf) -> std::result::Result<(), String> {
    if let Some(fault) = &document.project.fault {
        return Err(format!("the settings are faulty: {fault}"));
    }
    let report = |linked: &Linked| {
        let verdicts: Option<Vec<Arc<Verdict>>> = document
            .analysis
            .specifications()
            .map(|(_, each)| linked.verdict(each).cloned())
            .collect();
        match (&linked.fault, linked.model.clone().zip(verdicts)) {
            (Some(fault), _) => Err(linked.link.unreadable(fault).message),
            (None, None) => Err(format!(
                "{} is still being checked; try again in a moment",
                linked.link.file_name()
            )),
            (None, Some((model, verdicts))) => Ok(ModelReport {
                path: linked.link.file_name().into(),
                link: linked.link.span,
                model,
                verdicts,
            }),
        }
    };
    let file = FileReport {
        path: document
            .path
            .as_ref()
            .and_then(|path| path.file_name())
            .map_or("untitled.ids".into(), |name| name.to_string_lossy().into()),
        analysis: document.analysis.clone(),
        levels: document.levels.clone(),
        diagnostics: document.analysis.diagnostics(&document.levels),
        models: document
            .linked
            .iter()
            .map(report)
            .collect::<std::result::Result<_, _>>()?,
    };
    files::write_atomically(&path, |out| format.write(&[file], false, out))
        .map_err(|error| format!("{}: {error}", path.display()))
}
