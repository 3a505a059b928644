//! Keeps a whole IDS file parsed while it is being edited.

use crate::error::SyntaxError;
use crate::lines::Lines;
use crate::parser::parse_frame;
use crate::part::Part;
use crate::span::Span;
use crate::tree::Tree;

/// An IDS file as a frame with a hole for each `<specification>`, and a tree for each of those.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    frame: Tree,
    parts: Vec<Part>,
    lines: Lines,
}

impl Document {
    pub fn parse(text: String) -> Document {
        let (nodes, parts) = parse_frame(&text, |_| None);
        Document {
            lines: Lines::new(&text),
            frame: Tree::new(text, nodes),
            parts,
        }
    }

    /// Replaces `span`, which must lie on character boundaries.
    ///
    /// The frame is always parsed anew. That is cheap, as it steps over each specification that it
    /// can reuse.
    pub fn edit(&mut self, span: Span, replacement: &str) {
        self.frame.text.replace_range(span.range(), replacement);
        self.lines.replace(span, replacement);
        let mut reusable = std::mem::take(&mut self.parts)
            .into_iter()
            .filter_map(|part| part.after_edit(span, replacement.len()))
            .peekable();
        let reuse_at = |offset| {
            // The parser may have passed some parts, such as those that are now in a comment.
            while reusable.next_if(|part| part.start < offset).is_some() {}
            reusable.next_if(|part| part.start == offset)
        };
        (self.frame.parsed, self.parts) = parse_frame(&self.frame.text, reuse_at);
    }

    pub fn text(&self) -> &str {
        self.frame.text()
    }

    pub fn frame(&self) -> &Tree {
        &self.frame
    }

    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    pub fn lines(&self) -> &Lines {
        &self.lines
    }

    /// The index of the specification that a cursor at `offset` is inside.
    pub fn part_at(&self, offset: usize) -> Option<usize> {
        let started = self.parts.partition_point(|part| part.start < offset);
        let index = started.checked_sub(1)?;
        let part = &self.parts[index];
        let end = part.span().end;
        let is_inside = offset < end || (offset == end && part.is_open());
        is_inside.then_some(index)
    }

    /// The frame and each specification, with where each starts.
    pub fn trees(&self) -> impl Iterator<Item = (usize, &Tree)> {
        let parts = self.parts.iter().map(|part| (part.start, &*part.tree));
        std::iter::once((0, &self.frame)).chain(parts)
    }

    /// All syntax errors. Their spans count from the start of their own tree.
    pub fn errors(&self) -> impl Iterator<Item = &SyntaxError> {
        self.trees().flat_map(|(_, tree)| tree.errors())
    }
}
