//! What can be written at the cursor, in a file that is most likely half typed.

use ids_spec::grammar::{Content, Shape};
use ids_syntax::{Kind, Node, Span, is_space};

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

/// A typed `<specification` is already a tree of its own, but it is the frame that it is being added to.
pub(super) fn leave_new_specification(cursor: &mut Cursor) {
    let is_typed = |root: Node| root.name_span().touches(cursor.at) && new_tag(root).is_some();
    if cursor.specification.is_some() && is_typed(cursor.tree.node(0)) {
        let (analysis, at) = (cursor.analysis, cursor.origin + cursor.at);
        *cursor = Cursor {
            analysis,
            tree: analysis.document().frame(),
            origin: 0,
            at,
            specification: None,
        };
    }
}

/// The span of `<name` or `<name>`, if that is all there is of an element.
fn new_tag(node: Node) -> Option<Span> {
    let is_bare = node.attributes().next().is_none()
        && !node.tree.text()[node.start_tag().range()].contains(is_space);
    (is_bare && (is_unfinished(node) || node.is_unclosed())).then(|| node.start_tag())
}

fn is_name(letter: char) -> bool {
    letter.is_alphanumeric() || matches!(letter, '_' | ':' | '-' | '.')
}

/// The run of wanted characters that ends at `at`, and starts no earlier than `from`.
fn run_before(text: &str, from: usize, at: usize, wanted: impl Fn(char) -> bool) -> Span {
    Span::new(from + text[from..at].trim_end_matches(wanted).len(), at)
}

/// That run, with its rest after the cursor.
fn word_at(text: &str, within: Span, at: usize) -> Span {
    let after = text[at..within.end].trim_start_matches(is_name);
    Span::new(
        run_before(text, within.start, at, is_name).start,
        within.end - after.len(),
    )
}

impl<'a> Place<'a> {
    /// The place, and the span that an item replaces.
    pub fn at(cursor: &Cursor<'a>) -> Option<(Place<'a>, Span)> {
        let (tree, at) = (cursor.tree, cursor.at);
        let text = tree.text();
        let Some(node) = tree.node_before(at) else {
            return Place::child(cursor, None, None, Span::at(at));
        };
        let name = run_before(text, node.span().start, at, is_name);
        let name_end = word_at(text, Span::new(at, text.len()), at).end;
        let with_bracket = |start| {
            Span::new(
                start,
                name_end + usize::from(text[name_end..].starts_with('>')),
            )
        };
        match node.kind() {
            Kind::Comment if at < node.span().end => {
                let inside = text[node.span().start..name.start]
                    .strip_prefix("<!--")?
                    .trim_start();
                let codes = inside
                    .strip_prefix("ids-lsp:")?
                    .trim_start()
                    .strip_prefix("ignore ")?;
                // The dashes that end the comment are no part of a code, nor is the colon before a reason.
                let rest = text[at..name_end].split(':').next()?.split("--").next()?;
                (!codes.contains(':'))
                    .then_some((Place::RuleCode, Span::new(name.start, at + rest.len())))
            }
            Kind::Junk | Kind::Element if text[..name.start].ends_with("</") => {
                let open =
                    open_element(cursor.analysis.document(), cursor.origin + name.start - 2)?;
                Some((Place::EndTag(open), with_bracket(name.start - 2)))
            }
            Kind::Junk if node.source() == "<" => {
                Place::child(cursor, node.parent(), None, with_bracket(at - 1))
            }
            Kind::Part(_) if name.start == node.span().start + 1 => Place::child(
                cursor,
                node.parent(),
                Some(node),
                with_bracket(node.span().start),
            ),
            Kind::Element
                if at < node.start_tag().end
                    || at == node.start_tag().end && is_unfinished(node) =>
            {
                Place::in_start_tag(cursor, node)
            }
            Kind::Text => {
                let spaces = run_before(text, node.span().start, at, |letter| {
                    matches!(letter, ' ' | '\t')
                });
                let before = tree
                    .node_before(spaces.start)
                    .filter(|each| each.start_tag().end == spaces.start);
                match before.filter(|&each| is_unfinished(each)) {
                    Some(tag) => Some((Place::AttributeName(tag), Span::at(at))),
                    None => Place::in_content(cursor, node.span().start),
                }
            }
            Kind::Junk => None,
            _ if at == node.span().end || at == node.start_tag().end => {
                Place::in_content(cursor, at)
            }
            _ => None,
        }
    }

    fn child(
        cursor: &Cursor<'a>,
        parent: Option<Node<'a>>,
        typed: Option<Node<'a>>,
        span: Span,
    ) -> Option<(Place<'a>, Span)> {
        let has_root = || {
            cursor
                .tree
                .top_level()
                .any(|node| node.is_element() && Some(node) != typed)
        };
        match parent {
            Some(parent) => Some((Place::Child { parent, typed }, span)),
            None => (!has_root() && cursor.analysis.document().parts().is_empty())
                .then_some((Place::Document, span)),
        }
    }

    /// In text that starts at `from`.
    fn in_content(cursor: &Cursor<'a>, from: usize) -> Option<(Place<'a>, Span)> {
        let (text, at, parent) = (
            cursor.tree.text(),
            cursor.at,
            container(cursor.tree, cursor.at),
        );
        let line = run_before(text, from, at, |letter| !matches!(letter, '\n' | '\r'));
        let typed = Span::new(
            at - text[line.range()].trim_start_matches(is_space).len(),
            at,
        );
        match parent.filter(|&node| {
            Shape::of(node).is_some_and(|shape| matches!(shape.content, Content::Text(_)))
        }) {
            Some(node) => {
                let whole = node
                    .content()
                    .filter(|content| !text[content.range()].contains(['\n', '\r', '<']));
                let rest = text[at..]
                    .split(['\n', '\r', '<'])
                    .next()
                    .unwrap_or_default()
                    .trim_end_matches(is_space);
                let on_this_line = Span::new(typed.start, at + rest.len());
                Some((
                    Place::Text(node),
                    whole
                        .filter(|_| !node.is_unclosed())
                        .unwrap_or(on_this_line),
                ))
            }
            None => Place::child(
                cursor,
                parent,
                None,
                Span::new(
                    typed.start,
                    word_at(text, Span::new(at, text.len()), at).end,
                ),
            ),
        }
    }

    fn in_start_tag(cursor: &Cursor<'a>, node: Node<'a>) -> Option<(Place<'a>, Span)> {
        let (text, at) = (cursor.tree.text(), cursor.at);
        if at <= node.name_span().end {
            return match new_tag(node) {
                Some(span) => Place::child(cursor, node.parent(), Some(node), span),
                None => Some((Place::TagName(node), node.name_span())),
            };
        }
        if let Some(attribute) = node
            .attributes()
            .find(|each| each.has_value() && each.value_span().touches(at))
        {
            let value = attribute.value_span();
            // With one quote typed, the value runs on to the next attribute's quote, or to the end of the line.
            let before_next_name = text[at..value.end]
                .strip_suffix('=')
                .map(|rest| rest.trim_end_matches(is_name));
            let lacks_quote = value.end == attribute.span().end
                || before_next_name.is_some_and(|rest| rest.ends_with(is_space));
            let span = match attribute.name() {
                "ifcVersion" => word_at(text, value, at),
                _ if lacks_quote => Span::new(value.start, at),
                _ => value,
            };
            let place = Place::AttributeValue {
                node,
                name: attribute.name(),
                lacks_quote,
            };
            return (!text[span.range()].contains(['\n', '\r'])).then_some((place, span));
        }
        let word = word_at(text, node.start_tag(), at);
        text[..word.start]
            .ends_with(is_space)
            .then_some((Place::AttributeName(node), word))
    }
}
