//! Adds, changes and removes whole elements.

use ids_syntax::{Edit, Node, Span, escape_text, is_space};

use crate::dialect::Dialect;
use crate::grammar::Shape;
use crate::layout::{has_own_line, indentation};
use crate::xml::Xml;

pub fn set_text(node: Node, text: &str) -> Edit {
    set_content(node, &escape_text(text))
}

fn set_content(node: Node, written: &str) -> Edit {
    if let Some(content) = node.content() {
        return Edit::replace(content, written);
    }
    // The element is written as `<tag/>`, so it needs an end tag too.
    let ends_tag = |character| matches!(character, '>' | '/') || is_space(character);
    let opening = node.source().trim_end_matches(ends_tag);
    let ending = Span::new(node.span().start + opening.len(), node.span().end);
    Edit::replace(ending, format!(">{written}</{}>", node.written_name()))
}

pub fn rename(node: Node, written_name: &str) -> Vec<Edit> {
    let mut edits = vec![Edit::replace(node.name_span(), written_name)];
    if let Some(end_name) = node.end_name_span() {
        edits.push(Edit::replace(end_name, written_name));
    }
    edits
}

pub fn remove(node: Node) -> Edit {
    delete_with_space_before(node.tree.text(), node.span())
}

pub(super) fn delete_with_space_before(text: &str, span: Span) -> Edit {
    let start = text[..span.start].trim_end_matches(is_space).len();
    Edit::delete(Span::new(start, span.end))
}

/// What goes between a node and a new sibling: a line break if the node starts its line.
pub fn separator(node: Node, dialect: &Dialect) -> String {
    if !has_own_line(node) {
        return String::new();
    }
    format!("{}{}", dialect.newline, indentation(node))
}

pub fn replace(node: Node, xml: &Xml, dialect: &Dialect) -> Edit {
    Edit::replace(node.span(), xml.write(dialect, indentation(node)))
}

pub fn insert_after(node: Node, siblings: &[Xml], dialect: &Dialect) -> Edit {
    let mut written = String::new();
    for sibling in siblings {
        written += &separator(node, dialect);
        written += &sibling.write(dialect, indentation(node));
    }
    Edit::insert(node.span().end, written)
}

fn insert_before(node: Node, sibling: &Xml, dialect: &Dialect) -> Edit {
    let written = sibling.write(dialect, indentation(node)) + &separator(node, dialect);
    Edit::insert(node.span().start, written)
}

/// Adds a child where the grammar wants it.
pub fn insert_child(parent: Node, xml: &Xml, dialect: &Dialect) -> Edit {
    let shape = Shape::of(parent);
    let order = |name: &str| shape?.order(name);
    let must_follow = |child: &Node| order(child.name()) > order(xml.name);
    if let Some(next) = parent.elements().find(must_follow) {
        return insert_before(next, xml, dialect);
    }
    match parent.children().filter(|child| !child.is_blank()).last() {
        Some(last) => insert_after(last, std::slice::from_ref(xml), dialect),
        None => insert_only_child(parent, xml, dialect),
    }
}

fn insert_only_child(parent: Node, xml: &Xml, dialect: &Dialect) -> Edit {
    let newline = dialect.newline;
    let outer = indentation(parent);
    let inner = format!("{outer}{}", dialect.indent);
    let child = xml.write(dialect, &inner);
    set_content(parent, &format!("{newline}{inner}{child}{newline}{outer}"))
}
