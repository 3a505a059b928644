use std::sync::Arc;

use crate::parser::parse_frame;
use crate::{Lines, Span, SyntaxError, Tree};

/// An IDS file as a frame with a hole for each `<specification>`, and a tree for each of those.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    frame: Tree,
    parts: Vec<Part>,
    lines: Lines,
}

/// One specification. Its tree is the same `Arc` for as long as no edit touches it.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub start: usize,
    pub tree: Arc<Tree>,
    /// These two follow from the tree. Each edit asks them of every part, and a look into each tree would miss the cache.
    length: usize,
    /// Whether its own text alone decides its tree. An unclosed one also depends on what ended it.
    stands_alone: bool,
}

impl Part {
    pub(crate) fn new(start: usize, tree: Tree) -> Part {
        let is_closed = tree.root().is_some_and(|root| !root.is_unclosed());
        let stands_alone = is_closed && tree.text().ends_with('>') && !tree.parsed.looked_ahead;
        Part {
            start,
            length: tree.text().len(),
            stands_alone,
            tree: Arc::new(tree),
        }
    }

    pub fn span(&self) -> Span {
        Span::new(0, self.length).shifted(self.start)
    }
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
    /// The frame is always parsed anew. That is cheap, as it steps over each specification that it can reuse.
    pub fn edit(&mut self, span: Span, replacement: &str) {
        self.frame.text.replace_range(span.range(), replacement);
        self.lines.replace(span, replacement);
        let mut untouched = std::mem::take(&mut self.parts)
            .into_iter()
            .filter_map(|mut part| {
                if span.end <= part.start {
                    part.start = part.start + replacement.len() - span.range().len();
                } else if span.start < part.span().end {
                    return None;
                }
                part.stands_alone.then_some(part)
            })
            .peekable();
        (self.frame.parsed, self.parts) = parse_frame(&self.frame.text, |start| {
            while untouched.next_if(|part| part.start < start).is_some() {}
            untouched.next_if(|part| part.start == start)
        });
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
        let index = self
            .parts
            .partition_point(|part| part.start < offset)
            .checked_sub(1)?;
        let part = &self.parts[index];
        let is_open = || {
            part.tree.root().is_some_and(|root| root.is_unclosed())
                || !part.tree.text().ends_with('>')
        };
        (offset < part.span().end || offset == part.span().end && is_open()).then_some(index)
    }

    /// The frame and each specification, with where each starts.
    pub fn trees(&self) -> impl Iterator<Item = (usize, &Tree)> {
        std::iter::once((0, &self.frame))
            .chain(self.parts.iter().map(|part| (part.start, &*part.tree)))
    }

    /// All syntax errors. Their spans count from the start of their own tree.
    pub fn errors(&self) -> impl Iterator<Item = &SyntaxError> {
        self.trees().flat_map(|(_, tree)| tree.errors())
    }
}
