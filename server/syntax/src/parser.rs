//! Tokens to a tree, recovering from tags that do not pair up.

use crate::lexer::{Lexer, Token, name_length};
use crate::tree::{Nodes, RawNode, local_name};
use crate::{ErrorKind, Kind, MAX_DEPTH, MAX_SIZE, NodeId, Part, Span, Tree, is_space};

/// A specification stands inside `ids` and `specifications`.
const PART_DEPTH: usize = 2;

struct Parser<'a> {
    lexer: Lexer<'a>,
    nodes: Vec<RawNode>,
    open: Vec<usize>,
    max_depth: usize,
}

/// Parses all but the specifications. For each of those, `reuse` may give the one that starts at an offset.
pub(crate) fn parse_frame(
    text: &str,
    mut reuse: impl FnMut(usize) -> Option<Part>,
) -> (Nodes, Vec<Part>) {
    let (mut parser, mut parts) = (Parser::new(text, MAX_DEPTH), Vec::new());
    if text.len() > MAX_SIZE {
        parser.lexer.error(Span::at(0), ErrorKind::TooLarge);
        return (parser.finish(), parts);
    }
    loop {
        let start = parser.lexer.at;
        let starts_part = || parser.lexer.peek_tag() == Some((false, "specification"));
        if let Some(part) = reuse(start)
            .or_else(|| starts_part().then(|| Part::new(start, parse_part(&text[start..]))))
        {
            parser.lexer.at = part.span().end;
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
fn parse_part(text: &str) -> Tree {
    let mut parser = Parser::new(text, MAX_DEPTH - PART_DEPTH);
    let ends_part = |tag| {
        matches!(
            tag,
            (false, "specification") | (true, "specifications" | "ids")
        )
    };
    while parser.step()
        && !parser.open.is_empty()
        && !parser.lexer.peek_tag().is_some_and(ends_part)
    {}
    let end = parser.lexer.at;
    Tree::new(text[..end].into(), parser.finish())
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

    fn name_of(&self, node: usize) -> &'a str {
        &self.lexer.text[self.nodes[node].name().range()]
    }

    fn push(&mut self, kind: Kind, start: usize) {
        let (span, parent) = (
            Span::new(start, self.lexer.at),
            self.open.last().map(|&parent| parent as NodeId),
        );
        self.nodes.push(RawNode::leaf(
            kind,
            span,
            parent,
            self.nodes.len() as NodeId,
        ));
    }

    /// Takes one token. False at the end of the text.
    fn step(&mut self) -> bool {
        let (start, first_attribute) = (self.lexer.at, self.lexer.attributes.len());
        match self.lexer.next() {
            None => return false,
            Some(Token::Leaf(kind)) => self.push(kind, start),
            Some(Token::End { name }) => self.end_tag(Span::new(start, self.lexer.at), name),
            Some(Token::Start { name, .. }) if self.open.len() == self.max_depth => {
                self.lexer.errors.clear();
                self.lexer.error(name, ErrorKind::TooDeep);
                self.lexer.at = self.lexer.text.len();
                self.lexer.looked_ahead = true;
                while let Some(node) = self.open.pop() {
                    self.end_element(node, self.lexer.at);
                }
            }
            Some(Token::Start { name, has_content }) => {
                self.push(Kind::Element, start);
                let index = self.nodes.len() - 1;
                self.nodes[index].name_end = name.end as u32;
                self.nodes[index].attributes =
                    first_attribute as u32..self.lexer.attributes.len() as u32;
                self.open.extend(has_content.then_some(index));
            }
        }
        true
    }

    fn end_tag(&mut self, tag: Span, name: Span) {
        let written = &self.lexer.text[name.range()];
        let is_finished = self.lexer.text[tag.range()].ends_with('>');
        let exact = self
            .open
            .iter()
            .rposition(|&node| self.name_of(node) == written);
        let innermost = self.open.len().checked_sub(1);
        let misspelt = innermost
            .filter(|&depth| is_finished && is_alike(self.name_of(self.open[depth]), written));
        let Some(depth) = exact.or(misspelt) else {
            if is_finished {
                self.lexer.error(tag, ErrorKind::StrayEndTag);
            }
            return self.push(Kind::Junk, tag.start);
        };
        self.abandon_from(depth + 1, tag.start);
        let node = self.open.remove(depth);
        if exact.is_none() {
            self.lexer
                .error(name, ErrorKind::MismatchedEndTag(self.name_of(node).into()));
        }
        self.nodes[node].end_tag = Some(tag.start as u32);
        self.end_element(node, tag.end);
    }

    fn end_element(&mut self, node: usize, end: usize) {
        self.nodes[node].end = end as u32;
        self.nodes[node].after = self.nodes.len() as NodeId;
    }

    /// Ends the open elements from `depth` inward, which have no end tag.
    fn abandon_from(&mut self, depth: usize, end: usize) {
        for node in self.open.split_off(depth) {
            if self.lexer.text[..self.nodes[node].start_tag_end as usize].ends_with('>') {
                self.lexer.error(
                    self.nodes[node].name(),
                    ErrorKind::Unclosed(self.name_of(node).into()),
                );
            }
            self.nodes[node].is_unclosed = true;
            self.end_element(node, end);
        }
    }

    fn check_top_level(&mut self) {
        let (text, mut has_root) = (self.lexer.text, false);
        for node in self.nodes.iter().filter(|node| node.parent.is_none()) {
            let written = &text[node.span().range()];
            let first_word = Span::new(
                0,
                written
                    .trim_start()
                    .find(is_space)
                    .unwrap_or(written.trim_start().len()),
            );
            let place = first_word.shifted(node.span().end - written.trim_start().len());
            let is_outside = match node.kind {
                Kind::Element | Kind::Part(_) => std::mem::replace(&mut has_root, true),
                Kind::Text | Kind::CData => !written.trim_matches(is_space).is_empty(),
                Kind::Doctype => has_root,
                _ => false,
            };
            if is_outside {
                self.lexer.error(place, ErrorKind::OutsideRoot);
            }
        }
    }

    /// `<?xml …?>` has a fixed form and place. A specification starts with its tag, so it never holds a sound one.
    fn check_instructions(&mut self) {
        for node in self
            .nodes
            .iter()
            .filter(|node| node.kind == Kind::Instruction)
        {
            let inside = &self.lexer.text[node.span().start + 2..node.span().end - 2];
            let (target, data) = inside.split_once(is_space).unwrap_or((inside, ""));
            let fault = match target {
                _ if target.is_empty() || name_length(target) < target.len() => {
                    ErrorKind::UnnamedInstruction
                }
                _ if !target.eq_ignore_ascii_case("xml") => continue,
                _ if node.span().start > 0 => ErrorKind::MisplacedDeclaration,
                "xml" if is_declaration(data) => continue,
                _ => ErrorKind::BadDeclaration,
            };
            self.lexer.error(node.span(), fault);
        }
    }

    fn finish(mut self) -> Nodes {
        self.abandon_from(0, self.lexer.at);
        self.check_instructions();
        let Lexer {
            attributes,
            mut errors,
            looked_ahead,
            ..
        } = self.lexer;
        errors.sort_by_key(|error| error.span);
        self.nodes.shrink_to_fit();
        Nodes {
            nodes: self.nodes,
            attributes,
            errors,
            looked_ahead,
        }
    }
}

/// Whether an end tag is likely meant for an element: one of the two is being renamed, or lacks its prefix.
fn is_alike(open: &str, close: &str) -> bool {
    let (open, close) = (
        local_name(open).to_ascii_lowercase(),
        local_name(close).to_ascii_lowercase(),
    );
    let shared = open
        .bytes()
        .zip(close.bytes())
        .take_while(|(a, b)| a == b)
        .count();
    shared >= 3.min(open.len()).min(close.len())
}

/// Whether this may follow `<?xml `.
fn is_declaration(data: &str) -> bool {
    // The names and the values take turns.
    let names: Vec<_> = data
        .split(['"', '\''])
        .step_by(2)
        .map(|name| name.replace(is_space, ""))
        .collect();
    let names: Vec<_> = names.iter().map(String::as_str).collect();
    matches!(
        names[..],
        ["version=", ""]
            | ["version=", "encoding=" | "standalone=", ""]
            | ["version=", "encoding=", "standalone=", ""]
    )
}
