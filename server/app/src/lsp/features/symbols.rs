#![allow(
    deprecated,
    reason = "LSP's symbols have a deprecated field that must be filled"
)]

use ids_ide::Symbol;
use tower_lsp_server::ls_types::*;

use super::workspace::Workspace;
use super::{Document, Support};

/// How many symbols a search gives. The editor asks again as more is typed.
const MOST: usize = 500;

pub(in crate::lsp) fn outline(document: &Document, support: Support) -> DocumentSymbolResponse {
    let roots = document
        .analysis
        .specifications()
        .map(|(start, each)| ids_ide::outline(&each.specification, start));
    if support.nested_symbols {
        return DocumentSymbolResponse::Nested(roots.map(|root| nested(document, root)).collect());
    }
    let mut all = Vec::new();
    for root in roots {
        let place =
            |symbol: &Symbol| Location::new(document.uri.clone(), document.range(symbol.span));
        all.push(flat(&root, place(&root), None));
        all.extend(
            root.children
                .iter()
                .map(|facet| flat(facet, place(facet), Some(&root.name))),
        );
    }
    DocumentSymbolResponse::Flat(all)
}

pub(in crate::lsp) fn search(workspace: &Workspace, query: &str) -> WorkspaceSymbolResponse {
    let by_file = workspace.read("", |file| {
        let found = ids_ide::search_symbols(file.specifications.iter().copied(), query, MOST);
        found
            .iter()
            .map(|symbol| flat(symbol, file.location(symbol.head), Some(&symbol.detail)))
            .collect::<Vec<_>>()
    });
    WorkspaceSymbolResponse::Flat(by_file.into_iter().flatten().take(MOST).collect())
}

fn nested(document: &Document, symbol: Symbol) -> DocumentSymbol {
    DocumentSymbol {
        kind: kind(&symbol),
        name: symbol.name,
        detail: Some(symbol.detail),
        range: document.range(symbol.span),
        selection_range: document.range(symbol.head),
        children: Some(
            symbol
                .children
                .into_iter()
                .map(|child| nested(document, child))
                .collect(),
        ),
        tags: None,
        deprecated: None,
    }
}

fn flat(symbol: &Symbol, location: Location, container: Option<&str>) -> SymbolInformation {
    let (name, container_name) = (symbol.name.clone(), container.map(String::from));
    SymbolInformation {
        name,
        kind: kind(symbol),
        location,
        container_name,
        tags: None,
        deprecated: None,
    }
}

fn kind(symbol: &Symbol) -> SymbolKind {
    match symbol.tag {
        "specification" => SymbolKind::MODULE,
        "entity" => SymbolKind::CLASS,
        "property" => SymbolKind::PROPERTY,
        "attribute" => SymbolKind::FIELD,
        "classification" => SymbolKind::ENUM,
        "partOf" => SymbolKind::STRUCT,
        _ => SymbolKind::CONSTANT,
    }
}
