//! Text to tokens. Unlike a strict XML reader it never looks past the next tag for a missing `>` or quote,
//! so half-typed markup damages nothing after it.

use memchr::{memchr, memchr2, memmem};

use crate::escape::check_characters;
use crate::tree::RawAttribute;
use crate::{ErrorKind, Kind, Span, SyntaxError, is_space};

/// Past this many errors in one tree, more tell the author nothing.
const MAX_ERRORS: usize = 200;
/// No sound tag has more, and an endless one would make each look-up of an attribute or a prefix slow.
const MAX_ATTRIBUTES: usize = 64;

pub(crate) enum Token {
    Start { name: Span, has_content: bool },
    End { name: Span },
    Leaf(Kind),
}

pub(crate) struct Lexer<'a> {
    pub text: &'a str,
    pub at: usize,
    pub attributes: Vec<RawAttribute>,
    pub errors: Vec<SyntaxError>,
    /// Whether markup was found unfinished, which text anywhere after it could change.
    pub looked_ahead: bool,
}

pub(crate) fn push_error(errors: &mut Vec<SyntaxError>, span: Span, kind: ErrorKind) {
    if errors.len() < MAX_ERRORS || kind.is_limit() {
        errors.push(SyntaxError { span, kind });
    }
}

fn starts_name(c: char) -> bool {
    c.is_alphabetic() || c == '_' || c == ':'
}

pub(crate) fn name_length(text: &str) -> usize {
    let continues = |c: char| c.is_alphanumeric() || matches!(c, '_' | ':' | '-' | '.');
    if text.starts_with(starts_name) {
        text.find(|c| !continues(c)).unwrap_or(text.len())
    } else {
        0
    }
}

fn starts_markup(after_less_than: &str) -> bool {
    after_less_than.starts_with(|c| starts_name(c) || c == '/')
        || after_less_than.starts_with("!--")
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Lexer<'a> {
        Lexer {
            text,
            at: 0,
            attributes: Vec::new(),
            errors: Vec::new(),
            looked_ahead: false,
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn error(&mut self, span: Span, kind: ErrorKind) {
        push_error(&mut self.errors, span, kind);
    }

    /// If a tag comes next: whether it is an end tag, and its name without a prefix.
    pub fn peek_tag(&self) -> Option<(bool, &'a str)> {
        let rest = self.rest().strip_prefix('<')?;
        let (is_end, rest) = rest
            .strip_prefix('/')
            .map_or((false, rest), |rest| (true, rest));
        Some((is_end, crate::tree::local_name(&rest[..name_length(rest)])))
    }

    pub fn next(&mut self) -> Option<Token> {
        let rest = self.rest();
        let Some(markup) = rest.strip_prefix('<') else {
            return (!rest.is_empty()).then(|| self.characters());
        };
        Some(match markup.as_bytes() {
            [b'/', ..] => self.end_tag(),
            [b'!', b'-', b'-', ..] => self.comment(),
            [b'?', ..] => self.delimited("<?", "?>", Kind::Instruction),
            _ if markup.starts_with("![CDATA[") => self.delimited("<![CDATA[", "]]>", Kind::CData),
            _ if markup.starts_with("!DOCTYPE") => self.doctype(),
            _ if markup.starts_with(starts_name) => self.start_tag(),
            _ => {
                self.at += 1;
                self.error(Span::new(self.at - 1, self.at), ErrorKind::BareLessThan);
                Token::Leaf(Kind::Junk)
            }
        })
    }

    fn skip_to_markup(&mut self) {
        self.at += memchr(b'<', self.rest().as_bytes()).unwrap_or(self.rest().len());
    }

    fn skip_space(&mut self) -> bool {
        let length = self
            .rest()
            .bytes()
            .take_while(|&byte| is_space(byte.into()))
            .count();
        self.at += length;
        length > 0
    }

    fn eat(&mut self, expected: &str) -> bool {
        let found = self.rest().starts_with(expected);
        self.at += if found { expected.len() } else { 0 };
        found
    }

    fn name(&mut self) -> Span {
        let start = self.at;
        self.at += name_length(self.rest());
        Span::new(start, self.at)
    }

    fn characters(&mut self) -> Token {
        self.skip_space();
        let start = self.at;
        if !self.rest().starts_with('<') {
            self.skip_to_markup();
            check_characters(self.text, Span::new(start, self.at), true, &mut self.errors);
            if let Some(at) = self.text[start..self.at].find("]]>") {
                self.error(
                    Span::new(at, at + 3).shifted(start),
                    ErrorKind::BareCDataEnd,
                );
            }
        }
        Token::Leaf(Kind::Text)
    }

    fn unfinished(&mut self, open: &str, close: &'static str) -> Token {
        self.error(
            Span::new(self.at - open.len(), self.at),
            ErrorKind::UnfinishedMarkup(close),
        );
        self.looked_ahead = true;
        self.skip_to_markup();
        Token::Leaf(Kind::Junk)
    }

    /// Markup that runs to `close`. It is unfinished if another of its kind opens first.
    fn delimited(&mut self, open: &str, close: &'static str, kind: Kind) -> Token {
        self.at += open.len();
        let rest = self.rest().as_bytes();
        // Stepping from `<` to `<` bounds the search by the next opening, so many unfinished ones stay linear.
        let mut marks = memchr::memchr2_iter(b'<', close.as_bytes()[0], rest);
        let end = marks.find(|&at| {
            rest[at..].starts_with(close.as_bytes()) || rest[at..].starts_with(open.as_bytes())
        });
        let Some(end) = end.filter(|&at| rest[at] != b'<') else {
            return self.unfinished(open, close);
        };
        check_characters(
            self.text,
            Span::new(self.at, self.at + end),
            false,
            &mut self.errors,
        );
        self.at += end + close.len();
        Token::Leaf(kind)
    }

    fn comment(&mut self) -> Token {
        let inside = self.at + "<!--".len();
        let token = self.delimited("<!--", "-->", Kind::Comment);
        if let Token::Leaf(Kind::Comment) = token
            && let Some(at) = memmem::find(&self.text.as_bytes()[inside..self.at - 2], b"--")
        {
            self.error(
                Span::new(at, at + 2).shifted(inside),
                ErrorKind::DashesInComment,
            );
        }
        token
    }

    /// Skips a document type, with its entity declarations: they are never read.
    fn doctype(&mut self) -> Token {
        const OPEN: &str = "<!DOCTYPE";
        self.at += OPEN.len();
        let rest = self.rest().as_bytes();
        let (mut depth, mut quote) = (1, None);
        for (at, &byte) in rest.iter().enumerate() {
            match (quote, byte) {
                (_, b'<') if rest[at..].starts_with(OPEN.as_bytes()) => break,
                (Some(open), _) => quote = (byte != open).then_some(open),
                (None, b'"' | b'\'') if is_space(rest[at.saturating_sub(1)].into()) => {
                    quote = Some(byte)
                }
                (None, b'<') => depth += 1,
                (None, b'>') if depth == 1 => {
                    self.at += at + 1;
                    return Token::Leaf(Kind::Doctype);
                }
                (None, b'>') => depth -= 1,
                _ => {}
            }
        }
        self.unfinished(OPEN, ">")
    }

    fn end_tag(&mut self) -> Token {
        let start = self.at;
        self.at += 2;
        let name = self.name();
        self.skip_space();
        if !self.eat(">") {
            self.at = name.end;
            self.error(Span::new(start, name.end), ErrorKind::UnfinishedTag);
        }
        Token::End { name }
    }

    fn start_tag(&mut self) -> Token {
        self.at += 1;
        let (name, first) = (self.name(), self.attributes.len());
        loop {
            let before = self.at;
            let spaced = self.skip_space();
            if self.eat(">") {
                return Token::Start {
                    name,
                    has_content: true,
                };
            } else if self.eat("/>") {
                return Token::Start {
                    name,
                    has_content: false,
                };
            } else if self.rest().is_empty() || self.rest().starts_with('<') {
                self.at = before;
                self.error(name, ErrorKind::UnfinishedTag);
                // A bare name is being typed afresh. With attributes, the content and end tag likely follow.
                return Token::Start {
                    name,
                    has_content: self.attributes.len() > first,
                };
            } else if self.rest().starts_with(starts_name) {
                self.attribute(first, spaced);
            } else {
                let start = self.at;
                let mut after = self.rest().char_indices().skip(1);
                self.at += after
                    .find(|&(_, c)| is_space(c) || "<>/".contains(c))
                    .map_or(self.rest().len(), |(at, _)| at);
                self.error(Span::new(start, self.at), ErrorKind::JunkInTag);
            }
        }
    }

    fn attribute(&mut self, first_of_tag: usize, spaced: bool) {
        let name = self.name();
        let written = &self.text[name.range()];
        if !spaced {
            self.error(name, ErrorKind::MissingSpace);
        }
        if self.attributes[first_of_tag..]
            .iter()
            .any(|other| &self.text[other.name.range()] == written)
        {
            self.error(name, ErrorKind::RepeatedAttribute);
        }
        self.skip_space();
        let has_equals = self.eat("=");
        let after_equals = if has_equals { self.at } else { name.end };
        self.skip_space();
        let value = match self.rest().bytes().next() {
            Some(quote @ (b'"' | b'\'')) if has_equals => Some(self.quoted(quote)),
            _ => {
                self.at = after_equals;
                self.error(name, ErrorKind::MissingValue);
                None
            }
        };
        if self.attributes.len() - first_of_tag < MAX_ATTRIBUTES {
            self.attributes.push(RawAttribute {
                name,
                value,
                end: self.at,
            });
        } else if self
            .errors
            .last()
            .is_none_or(|last| last.kind != ErrorKind::TooManyAttributes)
        {
            self.error(name, ErrorKind::TooManyAttributes);
        }
    }

    fn quoted(&mut self, quote: u8) -> Span {
        self.at += 1;
        let start = self.at;
        loop {
            self.at += memchr2(quote, b'<', self.rest().as_bytes()).unwrap_or(self.rest().len());
            match self.rest().bytes().next() {
                Some(b'<') if !starts_markup(&self.rest()[1..]) => self.at += 1,
                Some(byte) if byte == quote => {
                    let value = Span::new(start, self.at);
                    self.at += 1;
                    check_characters(self.text, value, true, &mut self.errors);
                    return value;
                }
                _ => break,
            }
        }
        let line = self.text[start..self.at]
            .split(['\n', '\r'])
            .next()
            .unwrap_or_default();
        let value = line.trim_end_matches('>');
        self.at = start
            + if value == line {
                value
            } else {
                value.trim_end_matches('/')
            }
            .len();
        self.error(Span::new(start - 1, self.at), ErrorKind::UnfinishedValue);
        // The search for the quote may have run far past this tag.
        self.looked_ahead = true;
        Span::new(start, self.at)
    }
}
