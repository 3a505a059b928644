//! Holds the tree of one specification, with its place in the document.

use std::sync::Arc;

use crate::span::Span;
use crate::tree::Tree;

/// One specification. Its tree is the same `Arc` for as long as no edit touches it.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub start: usize,
    pub tree: Arc<Tree>,
    // The next two fields follow from the tree. They are kept here because each edit asks them of
    // every part, and a look into each tree would miss the processor's cache.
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
        Span::new(self.start, self.start + self.length)
    }

    /// Whether its end tag is missing or half typed, so that a cursor at its end is still inside.
    pub(crate) fn is_open(&self) -> bool {
        let lacks_end_tag = self.tree.root().is_some_and(|root| root.is_unclosed());
        lacks_end_tag || !self.tree.text().ends_with('>')
    }

    pub(crate) fn stands_alone(&self) -> bool {
        self.stands_alone
    }

    /// Whether a span is inside it, clear of the name in its start tag and of its last character.
    pub(crate) fn encloses(&self, span: Span) -> bool {
        let name_end = self.start + self.tree.node(0).name_span().end;
        name_end < span.start && span.end < self.span().end
    }

    /// The part in its new place after `replaced` has got a new length, unless it must be reparsed.
    pub(crate) fn after_edit(mut self, replaced: Span, new_length: usize) -> Option<Part> {
        if replaced.end <= self.start {
            self.start = self.start + new_length - replaced.range().len();
        } else if replaced.start < self.span().end {
            return None;
        }
        self.stands_alone.then_some(self)
    }
}
