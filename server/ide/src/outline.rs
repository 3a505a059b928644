//! Specifications and their facets, under readable names.

use ids_spec::{Cardinality, Facet, Specification, describe, words};
use ids_syntax::Span;

use crate::matching::Query;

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
    let children = specification
        .facets()
        .map(|facet| facet_symbol(specification, facet, origin))
        .collect();
    Symbol {
        children,
        ..specification_symbol(specification, origin)
    }
}

/// The specifications and facets whose names match a search. An empty one finds the specifications.
pub fn search_symbols<'a>(
    specifications: impl Iterator<Item = (usize, &'a Specification)>,
    search: &str,
    limit: usize,
) -> Vec<Symbol> {
    let query = Query::new(search);
    let found = specifications.flat_map(|(origin, specification)| {
        let identifier = specification
            .identifier
            .as_ref()
            .map_or("", |identifier| &identifier.text);
        let is_found = query
            .score(&specification.name)
            .or(query.score(identifier))
            .is_some();
        let facets = specification
            .facets()
            .filter(|facet| !query.is_empty() && query.score(&describe::label(facet)).is_some());
        let facets = facets.map(move |facet| Symbol {
            detail: title(specification),
            ..facet_symbol(specification, facet, origin)
        });
        is_found
            .then(|| specification_symbol(specification, origin))
            .into_iter()
            .chain(facets)
    });
    found.take(limit).collect()
}

pub(crate) fn title(specification: &Specification) -> String {
    if specification.name.trim().is_empty() {
        "Unnamed specification".into()
    } else {
        words::short(&specification.name)
    }
}

fn specification_symbol(specification: &Specification, origin: usize) -> Symbol {
    let identifier = specification
        .identifier
        .iter()
        .map(|identifier| words::short(&identifier.text));
    let versions = specification.versions.iter().map(ToString::to_string);
    Symbol {
        name: title(specification),
        detail: identifier.chain(versions).collect::<Vec<_>>().join(" "),
        tag: "specification",
        span: specification.node().span().shifted(origin),
        head: specification.head().shifted(origin),
        children: Vec::new(),
    }
}

fn facet_symbol(specification: &Specification, facet: &Facet, origin: usize) -> Symbol {
    let part = match facet.cardinality {
        Cardinality::Required if !facet.is_requirement => "selects",
        cardinality => cardinality.name(),
    };
    let value = facet
        .value()
        .filter(|_| facet.as_property().is_some() || facet.as_attribute().is_some());
    let value =
        value.map(|value| describe::constraint(value, describe::unit(specification, facet)));
    Symbol {
        name: describe::label(facet),
        detail: value.map_or(part.into(), |value| format!("{part}, {value}")),
        tag: facet.tag(),
        span: facet.span.shifted(origin),
        head: facet.head.shifted(origin),
        children: Vec::new(),
    }
}
