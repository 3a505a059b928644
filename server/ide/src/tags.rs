//! Closing tags as they are typed, and editing both names of a pair at once.

use ids_syntax::{Document, Edit, Node, Span};

use crate::cursor::{container, is_unfinished, tree_at};

/// The rest of the end tag, after a typed `>` or `</`.
pub fn closing_tag(document: &Document, offset: usize) -> Option<Edit> {
    let before = &document.text()[..offset];
    let rest = if before.ends_with("</") {
        let name = open_element(document, offset - 2)?.written_name();
        let after = &document.text()[offset..];
        if after.starts_with(char::is_alphabetic) {
            return None;
        }
        if after.starts_with('>') {
            name.into()
        } else {
            format!("{name}>")
        }
    } else {
        let (origin, tree) = tree_at(document, offset);
        let node = container(tree, offset - origin)
            .filter(|node| origin + node.start_tag().end == offset)?;
        // A new element takes the end tag of one around it that has its name.
        let is_open = node
            .ancestry()
            .any(|each| each.is_unclosed() && each.written_name() == node.written_name());
        let is_misled = node
            .end_name_span()
            .is_some_and(|end| &tree.text()[end.range()] != node.written_name());
        let is_needed = !is_unfinished(node)
            && (is_open || is_misled && node.parent().is_some_and(Node::is_unclosed));
        is_needed.then(|| format!("</{}>", node.written_name()))?
    };
    Some(Edit::insert(offset, rest))
}

/// The element that an end tag at `offset` should close.
pub(crate) fn open_element(document: &Document, offset: usize) -> Option<Node<'_>> {
    let (origin, tree) = tree_at(document, offset);
    let at = offset - origin;
    let is_half_typed = |tag: &str| tag == "</>" || !tag.ends_with('>');
    let is_markup = tree
        .node_before(at + 1)
        .is_some_and(|node| node.is_element() || node.span().start == at);
    container(tree, at)
        .filter(|node| is_markup && !is_unfinished(*node))
        .filter(|node| {
            node.end_tag()
                .is_none_or(|tag| tag.start == at && is_half_typed(&tree.text()[tag.range()]))
        })
}

/// The names in the start and end tag of the element whose name the cursor is on.
pub fn tag_pair(document: &Document, offset: usize) -> Option<[Span; 2]> {
    let (origin, tree) = tree_at(document, offset);
    let node = tree
        .node_before(offset - origin)
        .filter(|node| node.is_element())?;
    let pair = [node.name_span(), node.end_name_span()?];
    let is_pair = tree.text()[pair[0].range()] == tree.text()[pair[1].range()];
    Some(pair.map(|name| name.shifted(origin)))
        .filter(|pair| is_pair && pair.iter().any(|name| name.touches(offset)))
}
