//! The outline of a document, and the search for specifications in the editor's folders.

use ids_ide::Symbol;
use ls_types::*;

use super::folders::{self, File};
use crate::lsp::context::Context;
use crate::lsp::convert::{flat_symbol, nested_symbol};

/// How many symbols a search gives. The editor asks again as more is typed.
const MOST_FOUND: usize = 500;

pub(in crate::lsp) fn outline(
    context: &Context,
    params: DocumentSymbolParams,
) -> Option<DocumentSymbolResponse> {
    let uri = &params.text_document.uri;
    let (document, positions) = context.open(uri)?;
    let specifications = document.analysis.specifications();
    let roots =
        specifications.map(|(start, audited)| ids_ide::outline(&audited.specification, start));
    if context.support.nested_symbols {
        return Some(DocumentSymbolResponse::Nested(
            roots.map(|root| nested_symbol(root, positions)).collect(),
        ));
    }

    let location = |symbol: &Symbol| Location::new(uri.clone(), positions.range(symbol.span));
    let mut all = Vec::new();
    for root in roots {
        all.push(flat_symbol(&root, location(&root), None));
        for facet in &root.children {
            all.push(flat_symbol(facet, location(facet), Some(&root.name)));
        }
    }
    Some(DocumentSymbolResponse::Flat(all))
}

pub(in crate::lsp) fn search(
    context: &Context,
    params: WorkspaceSymbolParams,
) -> Option<WorkspaceSymbolResponse> {
    let search_in = |file: &File| -> Vec<_> {
        let found = ids_ide::search_symbols(
            file.specifications.iter().copied(),
            &params.query,
            MOST_FOUND,
        );
        found
            .iter()
            .map(|symbol| flat_symbol(symbol, file.location(symbol.head), Some(&symbol.detail)))
            .collect()
    };
    let all = folders::visit(context, "", search_in).into_iter().flatten();
    Some(WorkspaceSymbolResponse::Flat(
        all.take(MOST_FOUND).collect(),
    ))
}
