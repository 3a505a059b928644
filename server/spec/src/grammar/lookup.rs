//! Finds the place of a parsed element in the grammar.

use ids_syntax::{Kind, Node};

use super::document::{IDS, SPECIFICATION};
use super::facets::REQUIREMENTS;
use super::shape::Shape;

impl Shape {
    /// The shape of an element in its place, or `None` if it has no place there.
    pub fn of(node: Node) -> Option<&'static Shape> {
        let Some(parent) = node.parent() else {
            // The frame and each specification are trees of their own.
            let roots = [&IDS, &SPECIFICATION];
            return roots.into_iter().find(|root| root.name == node.name());
        };
        let parent_shape = Shape::of(parent)?;
        parent_shape.child(parent_shape.modern_name(node.name()))
    }

    pub fn is_facet(&self) -> bool {
        REQUIREMENTS.rank(self.name).is_some()
    }
}

/// An element's children with their names, counting the specifications that stand in the frame.
pub fn named_children(node: Node<'_>) -> impl Iterator<Item = (Node<'_>, &str)> + Clone {
    node.children().filter_map(|child| match child.kind() {
        Kind::Element => Some((child, child.name())),
        Kind::Part(_) => Some((child, "specification")),
        _ => None,
    })
}
