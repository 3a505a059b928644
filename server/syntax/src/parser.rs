//! Builds a tree from tokens, and recovers from tags that do not pair up.

use crate::characters::{is_space, local_name};
use crate::error::ErrorKind;
use crate::instruction::instruction_fault;
use crate::lexer::{Lexer, NextTag, Token};
use crate::limits::{MAX_DEPTH, MAX_SIZE};
use crate::part::Part;
use crate::raw::{Kind, NodeId, Parsed, RawNode};
use crate::span::Span;
use crate::tree::Tree;

/// A specification stands inside `ids` and `specifications`.
const PART_DEPTH: usize = 2;

/// Parses a document's frame and its specifications.
///
/// `reuse_at` may give an earlier part that starts at an offset, which is then not parsed again.
pub(crate) fn parse_frame(
    text: &str,
    mut reuse_at: impl FnMut(usize) -> Option<Part>,
) -> (Parsed, Vec<Part>) {
    let mut parser = Parser::new(text, MAX_DEPTH);
    let mut parts = Vec::new();
    if text.len() > MAX_SIZE {
        parser.lexer.error(Span::at(0), ErrorKind::TooLarge);
        return (parser.finish(), parts);
    }
    loop {
        let start = parser.lexer.offset;
        let mut part = reuse_at(start);
        if part.is_none() && parser.is_at_part_start() {
            part = Some(Part::new(start, parse_part(&text[start..])));
        }
        if let Some(part) = part {
            parser.lexer.offset = part.span().end;
            parser.push(Kind::Part(parts.len()), start);
            parts.push(part);
        } else if !parser.step() {
            break;
        }
    }
    parser.check_top_level();
    (parser.finish(), parts)
}

/// Parses the specification that `text` starts with.
pub(crate) fn parse_part(text: &str) -> Tree {
    let mut parser = Parser::new(text, MAX_DEPTH - PART_DEPTH);
    while parser.step() {
        if parser.open.is_empty() || parser.is_at_tag_of_frame() {
            break;
        }
    }
    let end = parser.lexer.offset;
    Tree::new(text[..end].into(), parser.finish())
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    nodes: Vec<RawNode>,
    /// The indexes of the elements that still wait for their end tags, outermost first.
    open: Vec<usize>,
    max_depth: usize,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, max_depth: usize) -> Parser<'a> {
        Parser {
            lexer: Lexer::new(text),
            nodes: Vec::new(),
            open: Vec::new(),
            max_depth,
        }
    }

    fn is_at_part_start(&self) -> bool {
        matches!(self.lexer.peek_tag(), Some(NextTag::Start("specification")))
    }

    /// Whether the next tag cannot be inside a specification, and so ends an unclosed one.
    fn is_at_tag_of_frame(&self) -> bool {
        matches!(
            self.lexer.peek_tag(),
            Some(NextTag::Start("specification") | NextTag::End("specifications" | "ids"))
        )
    }

    fn name_of(&self, index: usize) -> &'a str {
        &self.lexer.text[self.nodes[index].name().range()]
    }

    /// Adds a node that reaches from `start` to where the lexer is now.
    fn push(&mut self, kind: Kind, start: usize) {
        let span = Span::new(start, self.lexer.offset);
        let parent = self.open.last().map(|&index| index as NodeId);
        let id = self.nodes.len() as NodeId;
        self.nodes.push(RawNode::leaf(kind, span, parent, id));
    }

    /// Takes one token. Returns false at the end of the text.
    fn step(&mut self) -> bool {
        let start = self.lexer.offset;
        let first_attribute = self.lexer.attributes.len();
        let Some(token) = self.lexer.next() else {
            return false;
        };
        match token {
            Token::Leaf(kind) => self.push(kind, start),
            Token::End { name } => self.end_tag(Span::new(start, self.lexer.offset), name),
            Token::Start { name, .. } if self.open.len() == self.max_depth => {
                self.give_up_as_too_deep(name);
            }
            Token::Start { name, has_content } => {
                let index = self.nodes.len();
                self.push(Kind::Element, start);
                let element = &mut self.nodes[index];
                element.name_end = name.end as u32;
                element.attributes = first_attribute as u32..self.lexer.attributes.len() as u32;
                if has_content {
                    self.open.push(index);
                }
            }
        }
        true
    }

    /// Skips the rest of the text, and leaves the passed limit as the only error.
    fn give_up_as_too_deep(&mut self, name: Span) {
        self.lexer.errors.clear();
        self.lexer.error(name, ErrorKind::TooDeep);
        self.lexer.offset = self.lexer.text.len();
        self.lexer.looked_ahead = true;
        while let Some(index) = self.open.pop() {
            self.end_element(index, self.lexer.offset);
        }
    }

    fn end_tag(&mut self, tag: Span, name: Span) {
        let written = &self.lexer.text[name.range()];
        let is_named_so = |&index: &usize| self.name_of(index) == written;
        if let Some(depth) = self.open.iter().rposition(is_named_so) {
            self.abandon_from(depth + 1, tag.start);
            return self.close_innermost(tag);
        }
        // A half-typed end tag has its error already, and its name may still grow.
        let is_finished = self.lexer.text[tag.range()].ends_with('>');
        if !is_finished {
            return self.push(Kind::Junk, tag.start);
        }
        let innermost = self.open.last().map(|&index| self.name_of(index));
        match innermost {
            Some(meant) if are_alike(meant, written) => {
                self.lexer
                    .error(name, ErrorKind::MismatchedEndTag(meant.into()));
                self.close_innermost(tag);
            }
            _ => {
                self.lexer.error(tag, ErrorKind::StrayEndTag);
                self.push(Kind::Junk, tag.start);
            }
        }
    }

    fn close_innermost(&mut self, end_tag: Span) {
        if let Some(index) = self.open.pop() {
            self.nodes[index].end_tag_start = Some(end_tag.start as u32);
            self.end_element(index, end_tag.end);
        }
    }

    fn end_element(&mut self, index: usize, end: usize) {
        self.nodes[index].end = end as u32;
        self.nodes[index].after = self.nodes.len() as NodeId;
    }

    /// Ends the open elements from `depth` inward, which have no end tag.
    fn abandon_from(&mut self, depth: usize, end: usize) {
        for index in self.open.split_off(depth) {
            let element = &self.nodes[index];
            // A half-typed start tag has its error already.
            let is_finished = self.lexer.text[..element.start_tag_end as usize].ends_with('>');
            if is_finished {
                let fault = ErrorKind::Unclosed(self.name_of(index).into());
                self.lexer.error(element.name(), fault);
            }
            self.nodes[index].is_unclosed = true;
            self.end_element(index, end);
        }
    }

    /// Reports what XML does not allow beside the root element.
    fn check_top_level(&mut self) {
        let text = self.lexer.text;
        let mut has_root = false;
        for node in self.nodes.iter().filter(|node| node.parent.is_none()) {
            let is_element = matches!(node.kind, Kind::Element | Kind::Part(_));
            let is_outside = match node.kind {
                Kind::Element | Kind::Part(_) | Kind::Doctype => has_root,
                Kind::Text | Kind::CData => !text[node.span().range()].chars().all(is_space),
                _ => false,
            };
            if is_outside {
                let place = first_word(text, node.span());
                self.lexer.error(place, ErrorKind::OutsideRoot);
            }
            has_root |= is_element;
        }
    }

    fn check_instructions(&mut self) {
        for node in &self.nodes {
            if node.kind != Kind::Instruction {
                continue;
            }
            let span = node.span();
            if let Some(fault) = instruction_fault(&self.lexer.text[span.range()], span.start) {
                self.lexer.error(span, fault);
            }
        }
    }

    fn finish(mut self) -> Parsed {
        self.abandon_from(0, self.lexer.offset);
        self.check_instructions();
        self.lexer.errors.sort_by_key(|error| error.span);
        self.nodes.shrink_to_fit();
        Parsed {
            nodes: self.nodes,
            attributes: self.lexer.attributes,
            errors: self.lexer.errors,
            looked_ahead: self.lexer.looked_ahead,
        }
    }
}

fn first_word(text: &str, span: Span) -> Span {
    let from_word = text[span.range()].trim_start();
    let start = span.end - from_word.len();
    let length = from_word.find(is_space).unwrap_or(from_word.len());
    Span::new(start, start + length)
}

/// Whether an end tag is likely meant for a start tag, because their names begin alike.
///
/// That is so while one of the two is being renamed, or if one lacks its prefix.
fn are_alike(start_name: &str, end_name: &str) -> bool {
    let start_letters = local_name(start_name).bytes();
    let end_letters = local_name(end_name).bytes();
    let mut first_pairs = start_letters.zip(end_letters).take(3);
    first_pairs.all(|(in_start, in_end)| in_start.eq_ignore_ascii_case(&in_end))
}
