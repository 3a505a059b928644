//! Defines the compact form in which the parser stores nodes and attributes.

use std::ops::Range;

use crate::error::SyntaxError;
use crate::span::Span;

pub type NodeId = u32;

/// All that the parser found in one text.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Parsed {
    /// In document order, so an element's descendants follow it in one run.
    pub nodes: Vec<RawNode>,
    pub attributes: Vec<RawAttribute>,
    pub errors: Vec<SyntaxError>,
    /// Whether markup was found unfinished, which text anywhere after it could change.
    pub looked_ahead: bool,
}

impl Parsed {
    /// Follows the text from offset `from` on, which now starts at `to`. There must be no errors.
    pub fn move_rest(&mut self, from: usize, to: usize) {
        let moved = |offset| {
            if offset < from {
                offset
            } else {
                offset - from + to
            }
        };
        let move_offset = |offset: &mut u32| *offset = moved(*offset as usize) as u32;
        for node in self.nodes.iter_mut().filter(|node| node.span().end >= from) {
            move_offset(&mut node.start);
            move_offset(&mut node.name_end);
            move_offset(&mut node.start_tag_end);
            node.end_tag_start.iter_mut().for_each(move_offset);
            move_offset(&mut node.end);
        }
        let moved_span = |span: Span| Span::new(moved(span.start), moved(span.end));
        for attribute in &mut self.attributes {
            attribute.name = moved_span(attribute.name);
            attribute.value = attribute.value.map(moved_span);
            attribute.end = moved(attribute.end);
        }
    }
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

/// A node as byte offsets into its text. They are `u32` to keep large trees small.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct RawNode {
    pub kind: Kind,
    pub start: u32,
    pub name_end: u32,
    pub start_tag_end: u32,
    pub end_tag_start: Option<u32>,
    pub end: u32,
    pub is_unclosed: bool,
    /// Its share of [`Parsed::attributes`].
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

impl RawNode {
    /// A node with no name and no children. An element starts as one, and is filled in later.
    pub fn leaf(kind: Kind, span: Span, parent: Option<NodeId>, id: NodeId) -> RawNode {
        let (start, end) = (span.start as u32, span.end as u32);
        RawNode {
            kind,
            start,
            name_end: start,
            start_tag_end: end,
            end_tag_start: None,
            end,
            is_unclosed: false,
            attributes: 0..0,
            parent,
            after: id + 1,
        }
    }

    pub fn span(&self) -> Span {
        Span::new(self.start as usize, self.end as usize)
    }

    /// The name after the `<`. The span is empty if the node is no element.
    pub fn name(&self) -> Span {
        let start = (self.start + 1).min(self.name_end);
        Span::new(start as usize, self.name_end as usize)
    }
}
