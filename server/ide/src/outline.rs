//! Specifications and their facets, under readable names.

use ids_spec::{Cardinality, Facet, FacetKind, Specification, describe, words};
use ids_syntax::Span;

use crate::matching::Query;
use crate::sentences::labels;

#[derive(Debug)]
pub struct Symbol {
    pub name: String,
    pub detail: String,
    /// `specification`, or a facet's tag.
    pub tag: &'static str,
    pub span: Span,
    pub head: Span,
    pub children: Vec<Symbol>,
}

/// A specification that starts at `origin`, with its facets.
pub fn outline(specification: &Specification, origin: usize) -> Symbol {
    let mut symbol = specification_symbol(specification, origin);
    for facet in specification.facets() {
        symbol
            .children
            .push(facet_symbol(specification, facet, origin));
    }
    symbol
}

/// The specifications and facets whose names match a search. An empty search finds all the
/// specifications, and no facets.
pub fn search_symbols<'a>(
    specifications: impl Iterator<Item = (usize, &'a Specification)>,
    search: &str,
    limit: usize,
) -> Vec<Symbol> {
    let query = Query::new(search);
    specifications
        .flat_map(|(origin, specification)| matching_symbols(&query, specification, origin))
        .take(limit)
        .collect()
}

fn matching_symbols(query: &Query, specification: &Specification, origin: usize) -> Vec<Symbol> {
    let mut symbols = Vec::new();
    let identifier = specification.identifier.as_ref();
    if query.matches(&specification.name)
        || identifier.is_some_and(|identifier| query.matches(&identifier.text))
    {
        symbols.push(specification_symbol(specification, origin));
    }
    if query.is_empty() {
        return symbols;
    }
    for facet in specification.facets() {
        if query.matches(&describe::label(facet)) {
            let mut symbol = facet_symbol(specification, facet, origin);
            symbol.detail = title(specification);
            symbols.push(symbol);
        }
    }
    symbols
}

pub(crate) fn title(specification: &Specification) -> String {
    if specification.name.trim().is_empty() {
        labels::UNNAMED_SPECIFICATION.into()
    } else {
        words::short(&specification.name)
    }
}

fn specification_symbol(specification: &Specification, origin: usize) -> Symbol {
    let mut details = Vec::new();
    if let Some(identifier) = &specification.identifier {
        details.push(words::short(&identifier.text));
    }
    details.extend(specification.versions.iter().map(ToString::to_string));
    Symbol {
        name: title(specification),
        detail: details.join(" "),
        tag: "specification",
        span: specification.node().span().shifted(origin),
        head: specification.head().shifted(origin),
        children: Vec::new(),
    }
}

fn facet_symbol(specification: &Specification, facet: &Facet, origin: usize) -> Symbol {
    Symbol {
        name: describe::label(facet),
        detail: facet_detail(specification, facet),
        tag: facet.tag(),
        span: facet.span.shifted(origin),
        head: facet.head.shifted(origin),
        children: Vec::new(),
    }
}

/// "optional, equal to EI60"
fn facet_detail(specification: &Specification, facet: &Facet) -> String {
    let purpose = match facet.cardinality {
        Cardinality::Required if !facet.is_requirement => labels::SELECTS,
        cardinality => cardinality.name(),
    };
    match (&facet.kind, facet.value()) {
        (FacetKind::Property(_) | FacetKind::Attribute(_), Some(value)) => {
            let unit = describe::unit(specification, facet);
            format!("{purpose}, {}", describe::constraint(value, unit))
        }
        _ => purpose.into(),
    }
}
