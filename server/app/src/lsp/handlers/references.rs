//! From a name to its uses, from a failure to its elements, and renaming.

use ids_ide::Name;
use ids_workspace::Document;
use ls_types::*;

use super::folders::{self, File};
use crate::lsp::context::Context;
use crate::lsp::convert::{self, FileEdits};
use crate::lsp::rpc::{Error, Result};
use crate::sentences::lsp as sentences;

/// An editor reads a line of the model for each, so a model gives at most this many elements.
const MOST_ELEMENTS: usize = 1000;

pub(in crate::lsp) fn find(context: &Context, params: ReferenceParams) -> Option<Vec<Location>> {
    let (document, _, offset) = context.at(&params.text_document_position)?;
    let Some(name) = Name::at(&document.analysis, offset) else {
        return failing_elements(document, offset);
    };
    let uses_in = |file: &File| -> Vec<_> {
        let specifications = file.specifications.iter();
        let spans = specifications
            .flat_map(|&(start, specification)| name.references(specification, start));
        spans.map(|span| file.location(span)).collect()
    };
    Some(folders::visit(context, &name.text, uses_in).concat())
}

fn failing_elements(document: &Document, offset: usize) -> Option<Vec<Location>> {
    let (start, audited) = document.analysis.specification_at(offset)?;
    let mut locations = Vec::new();
    for linked in &document.linked {
        let (Some(uri), Some(checked)) = (convert::model_uri(linked), linked.checked(audited))
        else {
            continue;
        };
        for element in checked.failing_at(&audited.specification, offset - start, MOST_ELEMENTS) {
            let range = convert::record_id_range(checked.linked.model, element);
            locations.push(Location::new(uri.clone(), range));
        }
    }
    Some(locations)
}

pub(in crate::lsp) fn prepare_rename(
    context: &Context,
    params: TextDocumentPositionParams,
) -> Result<Option<PrepareRenameResponse>> {
    let Some((document, positions, offset)) = context.at(&params) else {
        return Ok(None);
    };
    let answer = |name: Name| PrepareRenameResponse::RangeWithPlaceholder {
        range: positions.range(name.span),
        placeholder: name.text,
    };
    Ok(own_name(document, offset)?.map(answer))
}

pub(in crate::lsp) fn rename(
    context: &Context,
    params: RenameParams,
) -> Result<Option<WorkspaceEdit>> {
    let Some((document, _, offset)) = context.at(&params.text_document_position) else {
        return Ok(None);
    };
    if params.new_name.trim().is_empty() {
        return Err(Error::failed(sentences::EMPTY_NAME));
    }
    let Some(name) = own_name(document, offset)? else {
        return Ok(None);
    };
    let rename_in = |file: &File| {
        let mut edits = Vec::new();
        for &(start, specification) in &file.specifications {
            edits.extend(name.rename(specification, start, &params.new_name));
        }
        FileEdits {
            uri: file.uri.clone(),
            version: file.version,
            edits: file.positions.text_edits(&edits),
        }
    };
    let by_file = folders::visit(context, &name.text, rename_in);
    Ok(Some(convert::workspace_edit(by_file, context.support)))
}

/// The name at the cursor, which must be one that the author chose.
fn own_name(document: &Document, offset: usize) -> Result<Option<Name>> {
    match Name::at(&document.analysis, offset) {
        Some(name) if name.is_standard() => {
            Err(Error::failed(sentences::defined_by_ifc(&name.text)))
        }
        name => Ok(name),
    }
}
