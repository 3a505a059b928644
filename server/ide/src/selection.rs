//! The steps by which a selection grows outward.

use ids_syntax::{Document, Node, Span, Tree};

use crate::cursor::tree_at;

/// The spans around a cursor, each inside the next.
pub fn selection_spans(document: &Document, offset: usize) -> Vec<Span> {
    let (origin, tree) = tree_at(document, offset);
    let mut candidates = pieces_around(tree, origin, offset);
    candidates.extend(pieces_around(document.frame(), 0, offset));
    candidates.push(Span::new(0, document.text().len()));

    let mut spans: Vec<Span> = Vec::new();
    for span in candidates {
        let grows = spans
            .last()
            .is_none_or(|&last| span.covers(last) && span != last);
        if grows && span.touches(offset) {
            spans.push(span);
        }
    }
    spans
}

/// The pieces of the node at an offset and of its ancestors, in a tree that starts at `origin`.
fn pieces_around(tree: &Tree, origin: usize, offset: usize) -> Vec<Span> {
    let Some(innermost) = tree.node_before(offset - origin) else {
        return Vec::new();
    };
    let spans = innermost.ancestry().flat_map(pieces);
    spans.map(|span| span.shifted(origin)).collect()
}

/// What can be selected of a node, the smaller first.
fn pieces(node: Node) -> Vec<Span> {
    if node.is_blank() {
        return Vec::new();
    }
    if !node.is_element() {
        return vec![node.span()];
    }
    let mut spans = Vec::new();
    for attribute in node.attributes() {
        spans.extend([
            attribute.name_span(),
            attribute.value_span(),
            attribute.span(),
        ]);
    }
    spans.push(node.name_span());
    spans.extend(node.end_name_span());
    spans.push(node.start_tag());
    spans.extend(node.content());
    spans.push(node.span());
    spans.retain(|span| !span.is_empty());
    spans
}
