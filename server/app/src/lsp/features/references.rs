//! From a name to its uses, from a failure to its elements, and renaming.

use ids_ide::Name;
use ids_spec::words;
use tower_lsp_server::jsonrpc::Result;
use tower_lsp_server::ls_types::*;

use super::workspace::Workspace;
use super::{Document, Linked, Support, workspace_edit};
use crate::lsp::commands::failure;

/// An editor reads a line of the model for each, so a model gives at most this many elements.
const MOST_ELEMENTS: usize = 1000;

pub(in crate::lsp) fn find(
    document: &Document,
    offset: usize,
    workspace: &Workspace,
) -> Option<Vec<Location>> {
    let Some(name) = Name::at(&document.analysis, offset) else {
        return failing_elements(document, offset);
    };
    let by_file = workspace.read(&name.text, |file| {
        let spans = file
            .specifications
            .iter()
            .flat_map(|&(start, specification)| name.references(specification, start));
        spans.map(|span| file.location(span)).collect::<Vec<_>>()
    });
    Some(by_file.concat())
}

fn failing_elements(document: &Document, offset: usize) -> Option<Vec<Location>> {
    let (start, audited) = document.analysis.specification_at(offset)?;
    let in_model = |linked: &Linked| {
        let (uri, checked) = (linked.text_uri()?, linked.checked(audited)?);
        let lines = checked
            .failing_at(&audited.specification, offset - start, MOST_ELEMENTS)
            .into_iter()
            .map(|element| {
                let model = checked.linked.model;
                let (line, id) = (
                    model.line(element) as u32,
                    format!("#{}", model.id(element)),
                );
                Location::new(
                    uri.clone(),
                    Range::new(Position::new(line, 0), Position::new(line, id.len() as u32)),
                )
            });
        Some(lines.collect::<Vec<_>>())
    };
    Some(
        document
            .linked
            .iter()
            .filter_map(in_model)
            .flatten()
            .collect(),
    )
}

fn own_name(document: &Document, offset: usize) -> Option<Result<Name>> {
    let name = Name::at(&document.analysis, offset)?;
    Some(match name.is_standard() {
        true => Err(failure(format!(
            "{} is defined by IFC, so it cannot be renamed",
            words::name(&name.text)
        ))),
        false => Ok(name),
    })
}

pub(in crate::lsp) fn prepare_rename(
    document: &Document,
    offset: usize,
) -> Option<Result<PrepareRenameResponse>> {
    let answer = |name: Name| PrepareRenameResponse::RangeWithPlaceholder {
        range: document.range(name.span),
        placeholder: name.text,
    };
    Some(own_name(document, offset)?.map(answer))
}

pub(in crate::lsp) fn rename(
    document: &Document,
    offset: usize,
    new_name: &str,
    workspace: &Workspace,
    support: Support,
) -> Option<Result<WorkspaceEdit>> {
    if new_name.trim().is_empty() {
        return Some(Err(failure("a name cannot be empty")));
    }
    Some(own_name(document, offset)?.map(|name| {
        let by_file = workspace.read(&name.text, |file| {
            let edits = file
                .specifications
                .iter()
                .flat_map(|&(start, specification)| name.rename(specification, start, new_name));
            (
                file.uri.clone(),
                file.version,
                edits
                    .map(|edit| TextEdit::new(file.range(edit.span), edit.text))
                    .collect(),
            )
        });
        workspace_edit(by_file, support)
    }))
}
