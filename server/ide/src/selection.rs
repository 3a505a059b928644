//! Growing a selection outward.

use ids_syntax::{Document, Node, Span};

use crate::cursor::tree_at;

/// The spans around a cursor, each inside the next.
pub fn selection_spans(document: &Document, offset: usize) -> Vec<Span> {
    let (origin, tree) = tree_at(document, offset);
    let inner = tree
        .node_before(offset - origin)
        .into_iter()
        .flat_map(Node::ancestry)
        .flat_map(pieces);
    let outer = document
        .frame()
        .node_before(offset)
        .into_iter()
        .flat_map(Node::ancestry)
        .flat_map(pieces);
    let mut spans = Vec::<Span>::new();
    for span in inner
        .map(|span| span.shifted(origin))
        .chain(outer)
        .chain([Span::new(0, document.text().len())])
    {
        if span.touches(offset)
            && spans
                .last()
                .is_none_or(|&last| span.covers(last) && span != last)
        {
            spans.push(span);
        }
    }
    spans
}

/// What can be selected of a node, the smaller first.
fn pieces(node: Node) -> Vec<Span> {
    if !node.is_element() {
        return if node.is_blank() {
            Vec::new()
        } else {
            vec![node.span()]
        };
    }
    let attributes = node
        .attributes()
        .flat_map(|each| [each.name_span(), each.value_span(), each.span()]);
    let larger = [
        Some(node.name_span()),
        node.end_name_span(),
        Some(node.start_tag()),
        node.content(),
        Some(node.span()),
    ];
    attributes
        .chain(larger.into_iter().flatten())
        .filter(|span| !span.is_empty())
        .collect()
}
