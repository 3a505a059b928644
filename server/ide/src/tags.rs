//! Closing tags as they are typed, and editing both names of a pair at once.

use ids_syntax::{Document, Edit, Node, Span};

use crate::cursor::{container, is_unfinished, tree_at};

/// The rest of the end tag, after a typed `>` or `</`.
pub fn closing_tag(document: &Document, offset: usize) -> Option<Edit> {
    let rest = if document.text()[..offset].ends_with("</") {
        rest_of_end_tag(document, offset)?
    } else {
        whole_end_tag(document, offset)?
    };
    Some(Edit::insert(offset, rest))
}

/// What is still missing after a `</` that ends at `offset`.
fn rest_of_end_tag(document: &Document, offset: usize) -> Option<String> {
    let name = open_element(document, offset - "</".len())?.written_name();
    match document.text()[offset..].chars().next() {
        Some(letter) if letter.is_alphabetic() => None,
        Some('>') => Some(name.into()),
        _ => Some(format!("{name}>")),
    }
}

/// The end tag for a start tag that ends at `offset`, if it needs one.
fn whole_end_tag(document: &Document, offset: usize) -> Option<String> {
    let (origin, tree) = tree_at(document, offset);
    let node = container(tree, offset - origin)?;
    if origin + node.start_tag().end != offset || is_unfinished(node) {
        return None;
    }
    let name = node.written_name();
    // A new element takes the end tag of one around it that has its name, and leaves that one open.
    let is_open = node
        .ancestry()
        .any(|ancestor| ancestor.is_unclosed() && ancestor.written_name() == name);
    let ends_with_another_name = node
        .end_name_span()
        .is_some_and(|end_name| &tree.text()[end_name.range()] != name);
    let took_end_of_parent = ends_with_another_name && node.parent().is_some_and(Node::is_unclosed);
    (is_open || took_end_of_parent).then(|| format!("</{name}>"))
}

/// The element that an end tag at `offset` should close.
pub(crate) fn open_element(document: &Document, offset: usize) -> Option<Node<'_>> {
    let (origin, tree) = tree_at(document, offset);
    let at = offset - origin;
    // Inside a comment, for example, `</` is only text.
    let under_bracket = tree.node_before(at + 1)?;
    let is_markup = under_bracket.is_element() || under_bracket.span().start == at;
    let node = container(tree, at)?;
    if !is_markup || is_unfinished(node) {
        return None;
    }
    let Some(end_tag) = node.end_tag() else {
        return Some(node);
    };
    let written = &tree.text()[end_tag.range()];
    let is_half_typed = written == "</>" || !written.ends_with('>');
    (end_tag.start == at && is_half_typed).then_some(node)
}

/// The names in the start and end tag of the element whose name the cursor is on.
pub fn tag_pair(document: &Document, offset: usize) -> Option<[Span; 2]> {
    let (origin, tree) = tree_at(document, offset);
    let at = offset - origin;
    let node = tree.node_before(at).filter(|node| node.is_element())?;
    let start_name = node.name_span();
    let end_name = node.end_name_span()?;
    let is_pair = tree.text()[start_name.range()] == tree.text()[end_name.range()];
    let is_on_name = start_name.touches(at) || end_name.touches(at);
    (is_pair && is_on_name).then(|| [start_name.shifted(origin), end_name.shifted(origin)])
}
