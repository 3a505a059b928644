//! Answers the small questions about XML nodes that many rules ask.

use ids_spec::grammar::{self, Shape};
use ids_syntax::{Kind, Node, Span};

/// An element's children with their names in IDS 1.0. In the frame, specifications count too.
pub(crate) fn named_children<'a>(
    node: Node<'a>,
    shape: &Shape,
) -> impl Iterator<Item = (Node<'a>, &'a str)> + Clone {
    grammar::named_children(node).map(|(child, name)| (child, shape.modern_name(name)))
}

/// The name in a node's start tag, also where the frame holds a specification.
pub(crate) fn head(node: Node) -> Span {
    if !is_specification(node) {
        return node.name_span();
    }
    let ends_name = |character: char| character.is_whitespace() || matches!(character, '>' | '/');
    let opening = node.source().split(ends_name).next().unwrap_or_default();
    Span::new("<".len(), opening.len()).shifted(node.span().start)
}

/// Whether a node of the frame stands for a specification, which has a tree of its own.
pub(crate) fn is_specification(node: Node) -> bool {
    matches!(node.kind(), Kind::Part(_))
}

pub(crate) fn is_element_or_specification(node: Node) -> bool {
    matches!(node.kind(), Kind::Element | Kind::Part(_))
}

pub(crate) fn is_child_of(node: Node, parent_name: &str) -> bool {
    node.parent()
        .is_some_and(|parent| parent.name() == parent_name)
}

pub(crate) fn has_elements(node: Node) -> bool {
    node.elements().next().is_some()
}

pub(crate) fn has_attributes(node: Node) -> bool {
    node.attributes().next().is_some()
}

/// Whether an element holds text other than white space.
pub(crate) fn has_text(node: Node) -> bool {
    !node.text().trim().is_empty()
}
