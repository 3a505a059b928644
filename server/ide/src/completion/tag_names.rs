//! Offers names for the tags of an element that is already there.

use ids_spec::grammar::Shape;
use ids_syntax::{Edit, Node, Span};

use super::editor::escape_snippet;
use super::item::{Completion, CompletionKind};
use super::request::Request;

/// How the end tag gets the name that is chosen for the start tag.
#[derive(Clone, Copy)]
enum EndTag<'a> {
    /// The element has no end tag.
    Absent,
    /// A further edit replaces the name at this span.
    Edited(Span),
    /// The item itself reaches to the end tag, and repeats what lies between the two names.
    Included { between: &'a str },
    /// It cannot be changed, so only the name that it has can be offered.
    Fixed { name: &'a str },
}

pub(super) fn offer_end_tag(request: &mut Request, node: Node) {
    let tag = format!("</{}>", node.written_name());
    request.offer(Completion {
        kind: CompletionKind::Element,
        ..Completion::plain(&tag, tag.clone())
    });
}

/// Offers other names for a start tag. Its end tag must change with it.
pub(super) fn offer_names(request: &mut Request, node: Node) {
    let end_tag = end_tag_of(request, node);
    if let EndTag::Included { .. } = end_tag
        && let Some(end_name) = node.end_name_span()
    {
        request.span.end = end_name.end;
    }
    let Some(parent) = node.parent().and_then(Shape::of) else {
        return;
    };
    for child in parent.children() {
        let tag = request.dialect().tag(child.shape.name, child.shape.is_xs);
        let mut item = Completion {
            kind: CompletionKind::Element,
            documentation: Some(child.shape.help),
            ..Completion::plain(&tag, tag.clone())
        };
        match end_tag {
            EndTag::Edited(name) => item.other_edits.push(Edit::replace(name, &tag)),
            EndTag::Included { between } if request.editor.has_snippets => {
                item.text = format!("{tag}${{0}}{}{tag}", escape_snippet(between));
                item.is_snippet = true;
            }
            EndTag::Included { between } => item.text = format!("{tag}{between}{tag}"),
            EndTag::Fixed { name } if name != tag => continue,
            EndTag::Fixed { .. } | EndTag::Absent => {}
        }
        request.offer(item);
    }
}

fn end_tag_of<'a>(request: &Request, node: Node<'a>) -> EndTag<'a> {
    let Some(end_name) = node.end_name_span() else {
        return EndTag::Absent;
    };
    if request.editor.takes_edits_after_item() {
        return EndTag::Edited(request.cursor.placed(end_name));
    }
    let text = node.tree.text();
    let between = &text[node.name_span().end..end_name.start];
    // What an item replaces must lie on one line, and editors may convert an item's tabs.
    if between.contains(['\n', '\r', '\t']) {
        let name = &text[end_name.range()];
        return EndTag::Fixed { name };
    }
    EndTag::Included { between }
}
