//! Keeps what IDS 1.0 has no place for in a comment, so that an upgrade loses nothing.

use ids_syntax::{Edit, Node, escape_comment};

use super::elements::separator;
use crate::dialect::Dialect;

/// What starts a comment that holds something that IDS 1.0 has no place for.
pub const SET_ASIDE: &str = "not in IDS 1.0:";

pub fn set_aside_comment(written: &str) -> String {
    format!("<!-- {SET_ASIDE} {} -->", escape_comment(written))
}

/// Turns an element into a comment.
pub fn set_aside(node: Node) -> Edit {
    Edit::replace(node.span(), set_aside_comment(node.source()))
}

/// Keeps what is taken out of a node's start tag, as a comment before the node.
pub fn set_aside_before(node: Node, written: &str, dialect: &Dialect) -> Edit {
    Edit::insert(
        node.span().start,
        set_aside_comment(written) + &separator(node, dialect),
    )
}
