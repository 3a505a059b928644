//! Small changes to a tree that keep the author's layout.

use ids_schema::Base;
use ids_syntax::{
    Edit, Kind, Node, Span, Tree, escape_attribute, escape_comment, escape_text, is_space,
};
use rustc_hash::FxHashSet;

use crate::grammar::Shape;
use crate::{Cardinality, Dialect, Literal, Value, Xml};

/// The spaces and tabs that start the line with `offset`.
pub fn indentation_at(text: &str, offset: usize) -> &str {
    // A line longer than this is minified, and searching it from every tag would take quadratic time.
    let before = text.as_bytes()[..offset]
        .iter()
        .rev()
        .take(2000)
        .position(|byte| b"\n\r".contains(byte));
    let line = &text[before.map_or(if offset < 2000 { 0 } else { offset }, |length| {
        offset - length
    })..offset];
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// The indentation of a node's line. A specification's own text starts at its tag, so its end tag tells.
pub fn indentation(node: Node<'_>) -> &str {
    let end_tag = node.end_tag().filter(|_| node.span().start == 0);
    indentation_at(node.tree.text(), end_tag.unwrap_or(node.span()).start)
}

pub fn starts_line(node: Node) -> bool {
    is_line_start(node.tree.text(), node.span().start)
}

fn is_line_start(text: &str, offset: usize) -> bool {
    text[..offset]
        .trim_end_matches([' ', '\t'])
        .ends_with(['\n', '\r'])
}

/// The span with the white space before it.
fn with_space_before(text: &str, span: Span) -> Span {
    Span::new(
        text[..span.start].trim_end_matches(is_space).len(),
        span.end,
    )
}

fn escape_in_quotes(text: &str, span: Span, value: &str) -> String {
    let escaped = escape_attribute(value);
    if text[..span.start].ends_with('\'') {
        escaped.replace('\'', "&apos;")
    } else {
        escaped
    }
}

pub fn set_attribute(node: Node, name: &str, value: &str) -> Edit {
    let written = format!("{name}=\"{}\"", escape_attribute(value));
    match node.attribute(name) {
        Some(old) if old.has_value() => Edit::replace(
            old.value_span(),
            escape_in_quotes(node.tree.text(), old.value_span(), value),
        ),
        Some(old) => Edit::replace(old.span(), written),
        None => {
            let end = node
                .attributes()
                .last()
                .map_or(node.name_span(), |last| last.span())
                .end;
            Edit::insert(end, format!(" {written}"))
        }
    }
}

pub fn remove_attribute(node: Node, name: &str) -> Option<Edit> {
    node.attribute(name)
        .map(|attribute| Edit::delete(with_space_before(node.tree.text(), attribute.span())))
}

/// Gives an `<applicability>` the occurs of a cardinality.
pub fn set_occurs(applicability: Node, cardinality: Cardinality) -> Vec<Edit> {
    let (least, most) = cardinality.occurs();
    vec![
        set_attribute(applicability, "minOccurs", least),
        set_attribute(applicability, "maxOccurs", most),
    ]
}

pub fn set_text(node: Node, text: &str) -> Edit {
    set_content(node, &escape_text(text))
}

fn set_content(node: Node, written: &str) -> Edit {
    node.content()
        .map(|content| Edit::replace(content, written))
        .unwrap_or_else(|| {
            let opening = node
                .source()
                .trim_end_matches(|c| c == '>' || c == '/' || is_space(c));
            let tail = Span::new(node.span().start + opening.len(), node.span().end);
            Edit::replace(tail, format!(">{written}</{}>", node.written_name()))
        })
}

pub fn set_literal(tree: &Tree, literal: &Literal, text: &str) -> Edit {
    let node = tree.node(literal.node);
    if literal.span == node.name_span() {
        set_text(node, text)
    } else if node.start_tag().covers(literal.span) {
        Edit::replace(
            literal.span,
            escape_in_quotes(tree.text(), literal.span, text),
        )
    } else {
        let comments = node
            .children()
            .filter(|child| child.kind() == Kind::Comment && literal.span.covers(child.span()));
        Edit::replace(
            literal.span,
            escape_text(text) + &comments.map(Node::source).collect::<String>(),
        )
    }
}

pub fn rename(node: Node, written_name: &str) -> Vec<Edit> {
    [Some(node.name_span()), node.end_name_span()]
        .into_iter()
        .flatten()
        .map(|span| Edit::replace(span, written_name))
        .collect()
}

pub fn remove(node: Node) -> Edit {
    Edit::delete(with_space_before(node.tree.text(), node.span()))
}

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

/// What goes between a node and a new sibling: a line break if the node starts its line.
pub fn separator(node: Node, dialect: &Dialect) -> String {
    // A specification's own text starts at its tag, so its end tag tells.
    let end_tag = node.end_tag().filter(|_| node.span().start == 0);
    if is_line_start(node.tree.text(), end_tag.unwrap_or(node.span()).start) {
        format!("{}{}", dialect.newline, indentation(node))
    } else {
        String::new()
    }
}

pub fn replace(node: Node, xml: &Xml, dialect: &Dialect) -> Edit {
    Edit::replace(node.span(), xml.write(dialect, indentation(node)))
}

pub fn insert_after(node: Node, siblings: &[Xml], dialect: &Dialect) -> Edit {
    let written = siblings
        .iter()
        .map(|xml| separator(node, dialect) + &xml.write(dialect, indentation(node)));
    Edit::insert(node.span().end, written.collect::<String>())
}

/// Adds a child where the grammar wants it.
pub fn insert_child(parent: Node, xml: &Xml, dialect: &Dialect) -> Edit {
    let shape = Shape::of(parent);
    let rank = |name| shape?.order(name);
    if let Some(next) = parent
        .elements()
        .find(|child| rank(child.name()) > rank(xml.name))
    {
        return Edit::insert(
            next.span().start,
            xml.write(dialect, indentation(next)) + &separator(next, dialect),
        );
    }
    if let Some(last) = parent.children().filter(|child| !child.is_blank()).last() {
        return insert_after(last, std::slice::from_ref(xml), dialect);
    }
    let (newline, outer) = (dialect.newline, indentation(parent));
    let inner = format!("{outer}{}", dialect.indent);
    set_content(
        parent,
        &format!(
            "{newline}{inner}{}{newline}{outer}",
            xml.write(dialect, &inner)
        ),
    )
}

/// Allows more values beside a parameter's own. A simple value becomes an enumeration.
pub fn add_options<T: AsRef<str>>(
    tree: &Tree,
    value: &Value,
    more: impl IntoIterator<Item = T>,
    base: Base,
    dialect: &Dialect,
) -> Option<Edit> {
    let mut all: Vec<_> = value
        .options
        .iter()
        .map(|option| option.text.clone())
        .collect();
    let mut seen: FxHashSet<_> = all.iter().cloned().collect();
    all.extend(
        more.into_iter()
            .map(|option| option.as_ref().to_owned())
            .filter(|option| seen.insert(option.clone())),
    );
    let last = tree.node(
        value
            .options
            .last()
            .filter(|_| all.len() > value.options.len())?
            .node,
    );
    let added: Vec<_> = all[value.options.len()..]
        .iter()
        .map(|option| Xml::xs("enumeration").with("value", option))
        .collect();
    Some(if value.is_simple {
        replace(last, &Xml::enumeration(base, &all), dialect)
    } else {
        insert_after(last, &added, dialect)
    })
}
