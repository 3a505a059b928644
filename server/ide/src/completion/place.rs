//! What can be written at the cursor, in a file that is most likely half typed.

use ids_spec::grammar::{Content, Shape};
use ids_syntax::{Attribute, Kind, Node, Span, is_space};

use crate::cursor::{Cursor, container, is_unfinished};
use crate::tags::open_element;

pub(super) enum Place<'a> {
    /// Outside any element, in a file with no root.
    Document,
    /// A new element. The parser may have taken what is `typed` so far for one.
    Child {
        parent: Node<'a>,
        typed: Option<Node<'a>>,
    },
    TagName(Node<'a>),
    EndTag(Node<'a>),
    AttributeName(Node<'a>),
    AttributeValue {
        node: Node<'a>,
        name: &'a str,
        lacks_quote: bool,
    },
    Text(Node<'a>),
    /// In a comment that ignores a rule.
    RuleCode,
}

/// A typed `<specification` is already a tree of its own, but it is being added to the frame.
pub(super) fn is_in_new_specification_tag(cursor: &Cursor) -> bool {
    if cursor.scope().is_none() {
        return false;
    }
    let root = cursor.tree.node(0);
    root.name_span().touches(cursor.at) && is_new_tag(root)
}

/// The place of the cursor, and the span that an item replaces.
pub(super) fn at<'a>(cursor: &Cursor<'a>) -> Option<(Place<'a>, Span)> {
    let text = cursor.tree.text();
    let at = cursor.at;
    let Some(node) = cursor.tree.node_before(at) else {
        return new_element(cursor, None, None, Span::at(at));
    };
    let name = word_at(text, Span::new(node.span().start, text.len()), at);
    let tag_end = name.end + usize::from(text[name.end..].starts_with('>'));
    match node.kind() {
        Kind::Comment if at < node.span().end => in_comment(cursor, node, name),
        Kind::Junk | Kind::Element if text[..name.start].ends_with("</") => {
            let tag_start = name.start - "</".len();
            let open = open_element(cursor.analysis.document(), cursor.origin + tag_start)?;
            Some((Place::EndTag(open), Span::new(tag_start, tag_end)))
        }
        Kind::Junk if node.source() == "<" => {
            new_element(cursor, node.parent(), None, Span::new(at - 1, tag_end))
        }
        Kind::Junk => None,
        Kind::Part(_) if name.start == node.span().start + 1 => {
            let tag = Span::new(node.span().start, tag_end);
            new_element(cursor, node.parent(), Some(node), tag)
        }
        Kind::Element if is_in_start_tag(node, at) => in_start_tag(cursor, node),
        Kind::Text => in_text(cursor, node),
        _ if at == node.span().end || at == node.start_tag().end => in_content(cursor, at),
        _ => None,
    }
}

/// `word` is the one around the cursor.
fn in_comment<'a>(cursor: &Cursor<'a>, comment: Node, word: Span) -> Option<(Place<'a>, Span)> {
    let text = cursor.tree.text();
    let before_word = text[comment.span().start..word.start].strip_prefix("<!--")?;
    let command = before_word.trim_start().strip_prefix("ids-lsp:")?;
    let earlier_codes = command.trim_start().strip_prefix("ignore ")?;
    // A colon ends the codes and starts the reason.
    if earlier_codes.contains(':') {
        return None;
    }
    // Neither that colon nor the dashes that end the comment are part of a code.
    let before_reason = text[cursor.at..word.end].split(':').next()?;
    let rest_of_code = before_reason.split("--").next()?;
    let code = Span::new(word.start, cursor.at + rest_of_code.len());
    Some((Place::RuleCode, code))
}

fn new_element<'a>(
    cursor: &Cursor<'a>,
    parent: Option<Node<'a>>,
    typed: Option<Node<'a>>,
    span: Span,
) -> Option<(Place<'a>, Span)> {
    if let Some(parent) = parent {
        return Some((Place::Child { parent, typed }, span));
    }
    let mut top_level = cursor.tree.top_level();
    let has_root = top_level.any(|node| node.is_element() && Some(node) != typed);
    let has_specifications = !cursor.analysis.document().parts().is_empty();
    (!has_root && !has_specifications).then_some((Place::Document, span))
}

/// The spaces after a start tag that lacks its `>` are parsed as text, but an attribute goes there.
fn in_text<'a>(cursor: &Cursor<'a>, node: Node) -> Option<(Place<'a>, Span)> {
    let start = node.span().start;
    let is_blank = |letter| matches!(letter, ' ' | '\t');
    let spaces_start = run_start(cursor.tree.text(), start, cursor.at, is_blank);
    if let Some(before) = cursor.tree.node_before(spaces_start)
        && before.start_tag().end == spaces_start
        && is_unfinished(before)
    {
        return Some((Place::AttributeName(before), Span::at(cursor.at)));
    }
    in_content(cursor, start)
}

/// Between tags, in text that starts at `text_start`.
fn in_content<'a>(cursor: &Cursor<'a>, text_start: usize) -> Option<(Place<'a>, Span)> {
    let text = cursor.tree.text();
    let at = cursor.at;
    let line_start = run_start(text, text_start, at, |letter| {
        !matches!(letter, '\n' | '\r')
    });
    let typed_start = at - text[line_start..at].trim_start_matches(is_space).len();
    let parent = container(cursor.tree, at);
    if let Some(node) = parent
        && Shape::of(node).is_some_and(|shape| matches!(shape.content, Content::Text(_)))
    {
        return Some((Place::Text(node), text_to_replace(node, typed_start, at)));
    }
    let word = word_at(text, Span::new(at, text.len()), at);
    new_element(cursor, parent, None, Span::new(typed_start, word.end))
}

/// All of an element's text if that is one plain line, or else the text on the cursor's line.
fn text_to_replace(node: Node, typed_start: usize, at: usize) -> Span {
    const ENDS_OF_TEXT: [char; 3] = ['\n', '\r', '<'];
    let text = node.tree.text();
    if let Some(content) = node.content()
        && !node.is_unclosed()
        && !text[content.range()].contains(ENDS_OF_TEXT)
    {
        return content;
    }
    let rest = text[at..].split(ENDS_OF_TEXT).next().unwrap_or_default();
    Span::new(typed_start, at + rest.trim_end_matches(is_space).len())
}

fn is_in_start_tag(node: Node, at: usize) -> bool {
    let end = node.start_tag().end;
    at < end || (at == end && is_unfinished(node))
}

fn in_start_tag<'a>(cursor: &Cursor<'a>, node: Node<'a>) -> Option<(Place<'a>, Span)> {
    let text = cursor.tree.text();
    let at = cursor.at;
    if at <= node.name_span().end {
        if is_new_tag(node) {
            return new_element(cursor, node.parent(), Some(node), node.start_tag());
        }
        return Some((Place::TagName(node), node.name_span()));
    }
    for attribute in node.attributes() {
        if attribute.has_value() && attribute.value_span().touches(at) {
            return in_attribute_value(node, attribute, at);
        }
    }
    let word = word_at(text, node.start_tag(), at);
    let follows_space = text[..word.start].ends_with(is_space);
    follows_space.then_some((Place::AttributeName(node), word))
}

fn in_attribute_value<'a>(
    node: Node<'a>,
    attribute: Attribute<'a>,
    at: usize,
) -> Option<(Place<'a>, Span)> {
    let text = node.tree.text();
    let value = attribute.value_span();
    // With one quote typed, the value runs on to the line's end or to the next attribute's quote.
    let runs_to_line_end = value.end == attribute.span().end;
    let runs_to_next_attribute = text[at..value.end]
        .strip_suffix('=')
        .is_some_and(|rest| rest.trim_end_matches(is_name).ends_with(is_space));
    let lacks_quote = runs_to_line_end || runs_to_next_attribute;

    let name = attribute.name();
    let span = match name {
        "ifcVersion" => word_at(text, value, at),
        _ if lacks_quote => Span::new(value.start, at),
        _ => value,
    };
    if text[span.range()].contains(['\n', '\r']) {
        return None;
    }
    let place = Place::AttributeValue {
        node,
        name,
        lacks_quote,
    };
    Some((place, span))
}

/// Whether `<name` or `<name>` is all there is of an element.
fn is_new_tag(node: Node) -> bool {
    let start_tag = &node.tree.text()[node.start_tag().range()];
    let is_bare = node.attributes().next().is_none() && !start_tag.contains(is_space);
    is_bare && (is_unfinished(node) || node.is_unclosed())
}

fn is_name(letter: char) -> bool {
    letter.is_alphanumeric() || matches!(letter, '_' | ':' | '-' | '.')
}

/// Where the run of wanted characters starts that ends at `at`, but no earlier than `earliest`.
fn run_start(text: &str, earliest: usize, at: usize, is_wanted: impl Fn(char) -> bool) -> usize {
    earliest + text[earliest..at].trim_end_matches(is_wanted).len()
}

/// The name around an offset, as far as it lies `within` a span.
fn word_at(text: &str, within: Span, at: usize) -> Span {
    let start = run_start(text, within.start, at, is_name);
    let after_word = text[at..within.end].trim_start_matches(is_name);
    Span::new(start, within.end - after_word.len())
}
