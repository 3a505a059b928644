use std::borrow::Cow;
use std::ops::Range;

use crate::escape::{meaning, normalize_line_ends};
use crate::{Span, SyntaxError, is_space};

pub type NodeId = u32;

/// One specification, or the frame around them. Its spans count from the start of its own text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tree {
    pub(crate) text: String,
    pub(crate) parsed: Nodes,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Nodes {
    /// In document order, so an element's descendants follow it in one run.
    pub nodes: Vec<RawNode>,
    pub attributes: Vec<RawAttribute>,
    pub errors: Vec<SyntaxError>,
    pub looked_ahead: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Element,
    Text,
    CData,
    Comment,
    Instruction,
    Doctype,
    /// Broken markup.
    Junk,
    /// Where the frame holds the specification with this index.
    Part(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RawNode {
    pub kind: Kind,
    pub start: u32,
    pub name_end: u32,
    pub start_tag_end: u32,
    pub end_tag: Option<u32>,
    pub end: u32,
    pub is_unclosed: bool,
    pub attributes: Range<u32>,
    pub parent: Option<NodeId>,
    /// The first node that is not inside this one.
    pub after: NodeId,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RawAttribute {
    pub name: Span,
    pub value: Option<Span>,
    pub end: usize,
}

pub(crate) fn local_name(name: &str) -> &str {
    name.bytes()
        .position(|byte| byte == b':')
        .map_or(name, |colon| &name[colon + 1..])
}

impl RawNode {
    pub fn leaf(kind: Kind, span: Span, parent: Option<NodeId>, id: NodeId) -> RawNode {
        let (start, end) = (span.start as u32, span.end as u32);
        let (name_end, start_tag_end, after) = (start, end, id + 1);
        RawNode {
            kind,
            start,
            name_end,
            start_tag_end,
            end_tag: None,
            end,
            is_unclosed: false,
            attributes: 0..0,
            parent,
            after,
        }
    }

    pub fn span(&self) -> Span {
        Span::new(self.start as usize, self.end as usize)
    }

    pub fn name(&self) -> Span {
        Span::new(
            (self.start + 1).min(self.name_end) as usize,
            self.name_end as usize,
        )
    }
}

impl Tree {
    pub(crate) fn new(text: String, parsed: Nodes) -> Tree {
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
        (0..self.parsed.nodes.len() as NodeId).map(|id| self.node(id))
    }

    pub fn top_level(&self) -> impl Iterator<Item = Node<'_>> + Clone {
        self.siblings(0..self.parsed.nodes.len() as NodeId)
    }

    pub fn root(&self) -> Option<Node<'_>> {
        self.top_level().find(|node| node.is_element())
    }

    /// The innermost node that holds the character before `offset`.
    pub fn node_before(&self, offset: usize) -> Option<Node<'_>> {
        let started = self
            .parsed
            .nodes
            .partition_point(|node| (node.start as usize) < offset);
        self.node(started.checked_sub(1)? as NodeId)
            .ancestry()
            .find(|node| offset <= node.span().end)
    }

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
        let end = self
            .parent()
            .map_or(self.tree.parsed.nodes.len() as NodeId, |parent| {
                parent.raw().after
            });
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

    pub fn prefix(self) -> &'a str {
        self.written_name()
            .strip_suffix(self.name())
            .unwrap_or_default()
            .trim_end_matches(':')
    }

    pub fn start_tag(self) -> Span {
        Span::new(self.span().start, self.raw().start_tag_end as usize)
    }

    pub fn end_tag(self) -> Option<Span> {
        self.raw()
            .end_tag
            .map(|start| Span::new(start as usize, self.span().end))
    }

    pub fn end_name_span(self) -> Option<Span> {
        let tag = self.end_tag()?;
        let name =
            self.tree.text[tag.start + 2..tag.end].trim_end_matches(|c| c == '>' || is_space(c));
        Some(Span::new(0, name.len()).shifted(tag.start + 2))
    }

    /// Whether the element has content, but no end tag.
    pub fn is_unclosed(self) -> bool {
        self.raw().is_unclosed
    }

    /// What lies between the tags. `None` for `<tag/>`.
    pub fn content(self) -> Option<Span> {
        let end = self
            .end_tag()
            .map(|tag| tag.start)
            .or(self.is_unclosed().then_some(self.span().end))?;
        Some(Span::new(self.start_tag().end, end))
    }

    /// The text directly inside an element, with references resolved.
    pub fn text(self) -> Cow<'a, str> {
        let pieces = self.children().filter_map(|child| match child.kind() {
            Kind::Text => Some(meaning(child.source(), false)),
            Kind::CData => Some(normalize_line_ends(
                &child.source()["<![CDATA[".len()..child.source().len() - 3],
            )),
            _ => None,
        });
        pieces.reduce(|all, piece| all + piece).unwrap_or_default()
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

#[derive(Clone, Copy)]
pub struct Attribute<'a> {
    text: &'a str,
    raw: &'a RawAttribute,
}

impl<'a> Attribute<'a> {
    /// The name with its prefix.
    pub fn name(self) -> &'a str {
        &self.text[self.raw.name.range()]
    }

    pub fn name_span(self) -> Span {
        self.raw.name
    }

    pub fn span(self) -> Span {
        Span::new(self.raw.name.start, self.raw.end)
    }

    pub fn source(self) -> &'a str {
        &self.text[self.span().range()]
    }

    pub fn has_value(self) -> bool {
        self.raw.value.is_some()
    }

    /// What lies between the quotes.
    pub fn value_span(self) -> Span {
        self.raw.value.unwrap_or(Span::at(self.raw.end))
    }

    pub fn value(self) -> Cow<'a, str> {
        meaning(&self.text[self.value_span().range()], true)
    }
}
