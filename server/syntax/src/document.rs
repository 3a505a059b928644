//! Keeps a whole IDS file parsed while it is being edited.

use std::sync::Arc;

use crate::error::SyntaxError;
use crate::limits::MAX_SIZE;
use crate::lines::Lines;
use crate::parser::{parse_frame, parse_part};
use crate::part::Part;
use crate::span::Span;
use crate::tree::Tree;

/// An IDS file as a frame with a hole for each `<specification>`, and a tree for each of those.
#[derive(Clone, Debug)]
pub struct Document {
    frame: Tree,
    frame_version: FrameVersion,
    parts: Vec<Part>,
    lines: Lines,
}

/// Stays the same for as long as edits change only what is inside the specifications.
#[derive(Clone, Debug, Default)]
pub struct FrameVersion(Arc<()>);

impl PartialEq for FrameVersion {
    fn eq(&self, other: &FrameVersion) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// Documents are equal whatever edits have led to them.
impl PartialEq for Document {
    fn eq(&self, other: &Document) -> bool {
        (&self.frame, &self.parts, &self.lines) == (&other.frame, &other.parts, &other.lines)
    }
}

impl Document {
    pub fn parse(text: String) -> Document {
        let (nodes, parts) = parse_frame(&text, |_| None);
        Document {
            lines: Lines::new(&text),
            frame: Tree::new(text, nodes),
            frame_version: FrameVersion::default(),
            parts,
        }
    }

    /// Replaces `span`, which must lie on character boundaries.
    pub fn edit(&mut self, span: Span, replacement: &str) {
        self.frame.text.replace_range(span.range(), replacement);
        self.lines.replace(span, replacement);
        match self.reparse_one_part(span, replacement.len()) {
            Some((index, part)) => self.replace_part(index, part),
            None => self.reparse_frame(span, replacement.len()),
        }
    }

    /// The specification around an edit, parsed anew, if the edit can change nothing else.
    fn reparse_one_part(&self, replaced: Span, new_length: usize) -> Option<(usize, Part)> {
        let index = self.part_at(replaced.start)?;
        let old = &self.parts[index];
        // Broken markup before it may be completed by what is typed.
        let follows_sound_text =
            self.frame.errors().is_empty() && self.parts[..index].iter().all(Part::stands_alone);
        if !follows_sound_text || !old.encloses(replaced) || self.text().len() > MAX_SIZE {
            return None;
        }
        let new = Part::new(old.start, parse_part(&self.text()[old.start..]));
        // If it ends where it did, all after it is parsed as before.
        let expected_end = old.span().end + new_length - replaced.range().len();
        (new.span().end == expected_end).then_some((index, new))
    }

    fn replace_part(&mut self, index: usize, part: Part) {
        let (old_end, new_end) = (self.parts[index].span().end, part.span().end);
        self.parts[index] = part;
        for later in &mut self.parts[index + 1..] {
            later.start = later.start - old_end + new_end;
        }
        self.frame.parsed.move_rest(old_end, new_end);
    }

    /// The parser steps over each specification that it can reuse.
    fn reparse_frame(&mut self, replaced: Span, new_length: usize) {
        self.frame_version = FrameVersion::default();
        let mut reusable = std::mem::take(&mut self.parts)
            .into_iter()
            .filter_map(|part| part.after_edit(replaced, new_length))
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

    pub fn frame_version(&self) -> &FrameVersion {
        &self.frame_version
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
