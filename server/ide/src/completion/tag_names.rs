//! The name in a tag that is already written. Its end tag must change with it.

use ids_spec::grammar::Shape;
use ids_syntax::{Edit, Node, Span};

use super::editor::escape_snippet;
use super::{Completion, CompletionKind, Context};

pub(super) fn offer(cx: &mut Context, node: Node) {
    let (text, end_name) = (cx.cursor.tree.text(), node.end_name_span());
    let takes_later_edits = cx.editor.takes_edits_after_item();
    // Otherwise the item itself reaches to the end tag. It must lie on one line, and editors may convert its tabs.
    let between = end_name
        .map(|end_name| &text[node.name_span().end..end_name.start])
        .filter(|between| !takes_later_edits && !between.contains(['\n', '\r', '\t']));
    if let (Some(end_name), Some(_)) = (end_name, between) {
        cx.span = Span::new(cx.span.start, end_name.end);
    }
    for child in node
        .parent()
        .and_then(Shape::of)
        .map_or(&[][..], Shape::children)
    {
        let tag = cx.dialect().tag(child.shape.name, child.shape.is_xs);
        let mut item = Completion::plain(&tag, tag.clone());
        match (between, end_name) {
            (Some(between), _) if cx.editor.has_snippets => {
                item.text = format!("{tag}${{0}}{}{tag}", escape_snippet(between));
                item.is_snippet = true;
            }
            (Some(between), _) => item.text = format!("{tag}{between}{tag}"),
            (None, Some(end_name)) if takes_later_edits => {
                item.other_edits
                    .push(Edit::replace(cx.cursor.placed(end_name), &tag));
            }
            (None, Some(end_name)) if text[end_name.range()] != tag => continue,
            (None, _) => {}
        }
        cx.offer(Completion {
            kind: CompletionKind::Element,
            documentation: Some(child.shape.help),
            ..item
        });
    }
}
