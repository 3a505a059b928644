//! Finds how a node is indented, and whether it has a line of its own.

use ids_syntax::Node;

/// A longer line is minified, and searching all of it from every tag would take quadratic time.
const MAX_LINE_LENGTH: usize = 2000;

/// The spaces and tabs that start the line with `offset`.
pub fn indentation_at(text: &str, offset: usize) -> &str {
    let earliest = offset.saturating_sub(MAX_LINE_LENGTH);
    let searched = &text.as_bytes()[earliest..offset];
    let line_start = match searched.iter().rposition(|byte| b"\n\r".contains(byte)) {
        Some(line_end) => earliest + line_end + 1,
        None if offset < MAX_LINE_LENGTH => 0,
        None => offset,
    };
    let line = &text[line_start..offset];
    let content = line.trim_start_matches([' ', '\t']);
    &line[..line.len() - content.len()]
}

/// The indentation of a node's line.
pub fn indentation(node: Node<'_>) -> &str {
    indentation_at(node.tree.text(), indented_tag_start(node))
}

pub fn starts_line(node: Node) -> bool {
    is_line_start(node.tree.text(), node.span().start)
}

/// Like [`starts_line`], but it can also tell for the root of a specification's own tree.
pub(crate) fn has_own_line(node: Node) -> bool {
    is_line_start(node.tree.text(), indented_tag_start(node))
}

/// Where the tag starts that shows a node's indentation.
///
/// A specification's own text begins right at its start tag, so only its end tag can show that.
fn indented_tag_start(node: Node) -> usize {
    match node.end_tag() {
        Some(end_tag) if node.span().start == 0 => end_tag.start,
        _ => node.span().start,
    }
}

fn is_line_start(text: &str, offset: usize) -> bool {
    text[..offset]
        .trim_end_matches([' ', '\t'])
        .ends_with(['\n', '\r'])
}
