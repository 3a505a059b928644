//! Reports that elements are not in the order that IDS fixes.

use crate::rules::prelude::*;
use crate::sentences::structure as sentences;

pub static RULE: Rule = Rule {
    code: "element-order",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/structure/element-order.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

/// A child element with its place in the order that IDS fixes.
#[derive(Clone, Copy)]
struct Ranked<'a> {
    rank: usize,
    node: Node<'a>,
    name: &'a str,
}

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    let children = ranked_children(node, shape);
    let mut neighbours = children.clone().zip(children.skip(1));
    let Some((early, late)) = neighbours.find(|(left, right)| left.rank > right.rank) else {
        return;
    };
    let message = sentences::must_come_before(late.name, early.name);
    let finding = context.report(head(late.node), message).in_draft(Upgraded);
    finding.fix(Safe, titles::PUT_IN_ORDER, sort_children(node, shape));
}

fn ranked_children<'a>(
    parent: Node<'a>,
    shape: &Shape,
) -> impl Iterator<Item = Ranked<'a>> + Clone {
    named_children(parent, shape).filter_map(|(node, name)| {
        let rank = shape.order(name)?;
        Some(Ranked { rank, node, name })
    })
}

fn sort_children(parent: Node, shape: &Shape) -> Vec<Edit> {
    let pieces = movable_pieces(parent, shape);
    let mut sorted = pieces.clone();
    sorted.sort_by_key(|(rank, _)| *rank);

    let mut changes = Vec::new();
    for ((_, old), (_, new)) in pieces.into_iter().zip(sorted) {
        if old != new {
            changes.push(Edit::replace(old, &parent.tree.text()[new.range()]));
        }
    }
    changes
}

/// The rank and the span of each child. The span takes in the comments just before the child,
/// so that they move with it.
fn movable_pieces(parent: Node, shape: &Shape) -> Vec<(usize, Span)> {
    let mut pieces = Vec::new();
    let mut ranked = ranked_children(parent, shape).peekable();
    let mut comments_start = None;
    for child in parent.children().filter(|child| !child.is_blank()) {
        let start = comments_start.take().unwrap_or(child.span().start);
        if let Some(element) = ranked.next_if(|next| next.node == child) {
            pieces.push((element.rank, Span::new(start, child.span().end)));
        } else if child.kind() == Kind::Comment {
            comments_start = Some(start);
        }
    }
    pieces
}
