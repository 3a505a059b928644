//! Gives access to the nodes of a parsed text.

use std::borrow::Cow;
use std::ops::Range;

use crate::attribute::Attribute;
use crate::characters::{is_space, local_name};
use crate::error::SyntaxError;
use crate::raw::{Kind, NodeId, Parsed, RawNode};
use crate::span::Span;
use crate::unescape::{normalize_line_ends, text_meaning};

/// One specification, or the frame around them. Its spans count from the start of its own text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tree {
    pub(crate) text: String,
    pub(crate) parsed: Parsed,
}

impl Tree {
    pub(crate) fn new(text: String, parsed: Parsed) -> Tree {
        Tree { text, parsed }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn errors(&self) -> &[SyntaxError] {
        &self.parsed.errors
    }

    pub fn node(&self, id: NodeId) -> Node<'_> {
        Node { tree: self, id }
    }

    /// Every node, in document order.
    pub fn nodes(&self) -> impl Iterator<Item = Node<'_>> {
        (0..self.node_count()).map(|id| self.node(id))
    }

    pub fn top_level(&self) -> impl Iterator<Item = Node<'_>> + Clone {
        self.siblings(0..self.node_count())
    }

    pub fn root(&self) -> Option<Node<'_>> {
        self.top_level().find(|node| node.is_element())
    }

    /// The innermost node that holds the character before `offset`.
    pub fn node_before(&self, offset: usize) -> Option<Node<'_>> {
        let nodes = &self.parsed.nodes;
        let started = nodes.partition_point(|node| (node.start as usize) < offset);
        let last_started = self.node(started.checked_sub(1)? as NodeId);
        last_started
            .ancestry()
            .find(|node| offset <= node.span().end)
    }

    fn node_count(&self) -> NodeId {
        self.parsed.nodes.len() as NodeId
    }

    /// The nodes among `ids` that are not inside another of them.
    fn siblings(&self, ids: Range<NodeId>) -> impl Iterator<Item = Node<'_>> + Clone {
        let inside = move |id: NodeId| (id < ids.end).then(|| self.node(id));
        std::iter::successors(inside(ids.start), move |node| inside(node.raw().after))
    }
}

#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub tree: &'a Tree,
    pub id: NodeId,
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && std::ptr::eq(self.tree, other.tree)
    }
}

impl<'a> Node<'a> {
    fn raw(self) -> &'a RawNode {
        &self.tree.parsed.nodes[self.id as usize]
    }

    pub fn kind(self) -> Kind {
        self.raw().kind
    }

    pub fn is_element(self) -> bool {
        self.kind() == Kind::Element
    }

    pub fn span(self) -> Span {
        self.raw().span()
    }

    /// The node as it is written.
    pub fn source(self) -> &'a str {
        &self.tree.text[self.span().range()]
    }

    pub fn is_blank(self) -> bool {
        self.kind() == Kind::Text && self.source().chars().all(is_space)
    }

    pub fn parent(self) -> Option<Node<'a>> {
        self.raw().parent.map(|id| self.tree.node(id))
    }

    /// This node, then the elements around it, innermost first.
    pub fn ancestry(self) -> impl Iterator<Item = Node<'a>> {
        std::iter::successors(Some(self), |node| node.parent())
    }

    pub fn children(self) -> impl Iterator<Item = Node<'a>> + Clone {
        self.tree.siblings(self.id + 1..self.raw().after)
    }

    /// The nodes after this one in its parent.
    pub fn following(self) -> impl Iterator<Item = Node<'a>> {
        let end = match self.parent() {
            Some(parent) => parent.raw().after,
            None => self.tree.node_count(),
        };
        self.tree.siblings(self.raw().after..end)
    }

    pub fn elements(self) -> impl Iterator<Item = Node<'a>> + Clone {
        self.children().filter(|child| child.is_element())
    }

    /// The first child element with this name, whatever its prefix.
    pub fn child(self, name: &str) -> Option<Node<'a>> {
        self.elements().find(|child| child.name() == name)
    }

    pub fn name_span(self) -> Span {
        self.raw().name()
    }

    /// The name with its prefix.
    pub fn written_name(self) -> &'a str {
        &self.tree.text[self.name_span().range()]
    }

    /// The name without its prefix.
    pub fn name(self) -> &'a str {
        local_name(self.written_name())
    }

    /// The prefix of the name, without its colon.
    pub fn prefix(self) -> &'a str {
        let with_colon = self.written_name().strip_suffix(self.name());
        with_colon.unwrap_or_default().trim_end_matches(':')
    }

    pub fn start_tag(self) -> Span {
        Span::new(self.span().start, self.raw().start_tag_end as usize)
    }

    pub fn end_tag(self) -> Option<Span> {
        let start = self.raw().end_tag_start?;
        Some(Span::new(start as usize, self.span().end))
    }

    pub fn end_name_span(self) -> Option<Span> {
        let tag = self.end_tag()?;
        let start = tag.start + "</".len();
        let follows_name = |character| character == '>' || is_space(character);
        let name = self.tree.text[start..tag.end].trim_end_matches(follows_name);
        Some(Span::new(start, start + name.len()))
    }

    /// Whether the element has content, but no end tag.
    pub fn is_unclosed(self) -> bool {
        self.raw().is_unclosed
    }

    /// What lies between the tags. `None` for `<tag/>`.
    pub fn content(self) -> Option<Span> {
        let end = match self.end_tag() {
            Some(tag) => tag.start,
            None if self.is_unclosed() => self.span().end,
            None => return None,
        };
        Some(Span::new(self.start_tag().end, end))
    }

    /// The text directly inside an element, with references resolved.
    pub fn text(self) -> Cow<'a, str> {
        let pieces = self.children().filter_map(Node::own_text);
        pieces
            .reduce(|joined, piece| joined + piece)
            .unwrap_or_default()
    }

    /// What this node means, if it is a piece of text.
    fn own_text(self) -> Option<Cow<'a, str>> {
        match self.kind() {
            Kind::Text => Some(text_meaning(self.source())),
            Kind::CData => {
                let inside = self
                    .source()
                    .strip_prefix("<![CDATA[")?
                    .strip_suffix("]]>")?;
                Some(normalize_line_ends(inside))
            }
            _ => None,
        }
    }

    pub fn attributes(self) -> impl Iterator<Item = Attribute<'a>> {
        let Range { start, end } = self.raw().attributes;
        let text = self.tree.text();
        self.tree.parsed.attributes[start as usize..end as usize]
            .iter()
            .map(move |raw| Attribute { text, raw })
    }

    pub fn attribute(self, name: &str) -> Option<Attribute<'a>> {
        self.attributes().find(|attribute| attribute.name() == name)
    }

    /// Whether a syntax error lies inside.
    pub fn is_damaged(self) -> bool {
        self.tree
            .errors()
            .iter()
            .any(|error| self.span().covers(error.span))
    }
}
