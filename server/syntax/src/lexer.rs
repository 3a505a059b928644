//! Splits a text into XML tokens.
//!
//! Unlike a strict XML reader, it never looks past the next tag for a missing `>` or quote. So
//! half-typed markup damages nothing after it.

use memchr::{memchr, memchr2, memchr2_iter, memmem};

use crate::characters::{is_space, is_xml_char, local_name, name_length, starts_name};
use crate::error::{ErrorKind, SyntaxError};
use crate::limits::{MAX_ATTRIBUTES, MAX_ERRORS};
use crate::raw::{Kind, RawAttribute};
use crate::span::Span;
use crate::unescape::{reference_length, resolve};

pub(crate) enum Token {
    Start { name: Span, has_content: bool },
    End { name: Span },
    Leaf(Kind),
}

/// A tag that the lexer has not yet taken, with its name without a prefix.
pub(crate) enum NextTag<'a> {
    Start(&'a str),
    End(&'a str),
}

/// Whether `&` and `<` have their special meaning in a piece of text.
#[derive(Clone, Copy, PartialEq)]
enum Reading {
    WithReferences,
    Verbatim,
}

pub(crate) struct Lexer<'a> {
    pub text: &'a str,
    /// Where the next token starts.
    pub offset: usize,
    /// The attributes of all tags so far.
    pub attributes: Vec<RawAttribute>,
    pub errors: Vec<SyntaxError>,
    /// Whether markup was found unfinished, which text anywhere after it could change.
    pub looked_ahead: bool,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Lexer<'a> {
        Lexer {
            text,
            offset: 0,
            attributes: Vec::new(),
            errors: Vec::new(),
            looked_ahead: false,
        }
    }

    pub fn error(&mut self, span: Span, kind: ErrorKind) {
        if self.errors.len() < MAX_ERRORS || kind.is_limit() {
            self.errors.push(SyntaxError { span, kind });
        }
    }

    pub fn peek_tag(&self) -> Option<NextTag<'a>> {
        let name_in = |text: &'a str| local_name(&text[..name_length(text)]);
        let inside = self.rest().strip_prefix('<')?;
        Some(match inside.strip_prefix('/') {
            Some(after_slash) => NextTag::End(name_in(after_slash)),
            None => NextTag::Start(name_in(inside)),
        })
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
            _ => self.bare_less_than(),
        })
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn span_from(&self, start: usize) -> Span {
        Span::new(start, self.offset)
    }

    fn skip_to_markup(&mut self) {
        self.offset += memchr(b'<', self.rest().as_bytes()).unwrap_or(self.rest().len());
    }

    /// Returns whether there was any white space.
    fn skip_space(&mut self) -> bool {
        let bytes = self.rest().bytes();
        let length = bytes.take_while(|&byte| is_space(byte.into())).count();
        self.offset += length;
        length > 0
    }

    /// Steps over `expected` if it comes next, and returns whether it did.
    fn eat(&mut self, expected: &str) -> bool {
        let is_next = self.rest().starts_with(expected);
        if is_next {
            self.offset += expected.len();
        }
        is_next
    }

    fn name(&mut self) -> Span {
        let start = self.offset;
        self.offset += name_length(self.rest());
        self.span_from(start)
    }

    fn characters(&mut self) -> Token {
        self.skip_space();
        // Most texts are only the indentation before a tag.
        if self.rest().starts_with('<') {
            return Token::Leaf(Kind::Text);
        }
        let start = self.offset;
        self.skip_to_markup();
        self.check_characters(self.span_from(start), Reading::WithReferences);
        if let Some(index) = self.text[start..self.offset].find("]]>") {
            let place = Span::new(index, index + "]]>".len()).shifted(start);
            self.error(place, ErrorKind::BareCDataEnd);
        }
        Token::Leaf(Kind::Text)
    }

    /// Reports the faulty references and the forbidden characters in a span.
    fn check_characters(&mut self, span: Span, reading: Reading) {
        let written = &self.text[span.range()];
        let has_references = reading == Reading::WithReferences;
        for (index, byte) in written.bytes().enumerate() {
            let (length, kind) = match byte {
                b'&' if has_references => match reference_fault(&written[index..]) {
                    Some(fault) => fault,
                    None => continue,
                },
                b'<' if has_references => (1, ErrorKind::BareLessThan),
                ..b' ' if !is_xml_char(byte.into()) => (1, ErrorKind::ForbiddenCharacter),
                // The other forbidden characters are U+FFFE and U+FFFF, which start with this byte.
                0xEF if !written[index..].starts_with(is_xml_char) => {
                    (3, ErrorKind::ForbiddenCharacter)
                }
                _ => continue,
            };
            self.error(Span::new(index, index + length).shifted(span.start), kind);
        }
    }

    fn bare_less_than(&mut self) -> Token {
        let start = self.offset;
        self.offset += "<".len();
        self.error(self.span_from(start), ErrorKind::BareLessThan);
        Token::Leaf(Kind::Junk)
    }

    /// Gives up on markup whose `opener` has just been taken.
    fn unfinished(&mut self, opener: &str, closer: &'static str) -> Token {
        let place = self.span_from(self.offset - opener.len());
        self.error(place, ErrorKind::UnfinishedMarkup(closer));
        self.looked_ahead = true;
        self.skip_to_markup();
        Token::Leaf(Kind::Junk)
    }

    /// Takes markup that runs from `opener` to `closer`.
    fn delimited(&mut self, opener: &str, closer: &'static str, kind: Kind) -> Token {
        self.offset += opener.len();
        let Some(length) = find_closer(self.rest(), opener, closer) else {
            return self.unfinished(opener, closer);
        };
        let inside = Span::new(self.offset, self.offset + length);
        self.check_characters(inside, Reading::Verbatim);
        self.offset = inside.end + closer.len();
        Token::Leaf(kind)
    }

    fn comment(&mut self) -> Token {
        let start = self.offset + "<!--".len();
        let token = self.delimited("<!--", "-->", Kind::Comment);
        if let Token::Leaf(Kind::Comment) = token {
            // The first closing dash is searched too, because `--->` is a fault.
            let searched = &self.text.as_bytes()[start..self.offset - "->".len()];
            if let Some(index) = memmem::find(searched, b"--") {
                let place = Span::new(index, index + "--".len()).shifted(start);
                self.error(place, ErrorKind::DashesInComment);
            }
        }
        token
    }

    /// Skips a document type with its entity declarations, which are never read.
    fn doctype(&mut self) -> Token {
        const OPENER: &str = "<!DOCTYPE";
        self.offset += OPENER.len();
        let rest = self.rest().as_bytes();
        let mut depth = 1;
        let mut open_quote = None;
        for (index, &byte) in rest.iter().enumerate() {
            let follows_space = is_space(rest[index.saturating_sub(1)].into());
            match (open_quote, byte) {
                (_, b'<') if rest[index..].starts_with(OPENER.as_bytes()) => break,
                (Some(quote), _) if byte == quote => open_quote = None,
                (None, b'"' | b'\'') if follows_space => open_quote = Some(byte),
                (None, b'<') => depth += 1,
                (None, b'>') if depth == 1 => {
                    self.offset += index + 1;
                    return Token::Leaf(Kind::Doctype);
                }
                (None, b'>') => depth -= 1,
                _ => {}
            }
        }
        self.unfinished(OPENER, ">")
    }

    fn end_tag(&mut self) -> Token {
        let start = self.offset;
        self.offset += "</".len();
        let name = self.name();
        self.skip_space();
        if !self.eat(">") {
            self.offset = name.end;
            self.error(self.span_from(start), ErrorKind::UnfinishedTag);
        }
        Token::End { name }
    }

    fn start_tag(&mut self) -> Token {
        self.offset += "<".len();
        let name = self.name();
        let first_attribute = self.attributes.len();
        let has_content = loop {
            let before_space = self.offset;
            let follows_space = self.skip_space();
            if self.eat(">") {
                break true;
            }
            if self.eat("/>") {
                break false;
            }
            if self.rest().is_empty() || self.rest().starts_with('<') {
                self.offset = before_space;
                self.error(name, ErrorKind::UnfinishedTag);
                // A bare name is a new tag that is being typed. A tag with attributes has more
                // likely lost its `>`, and its content and end tag follow.
                break self.attributes.len() > first_attribute;
            }
            if self.rest().starts_with(starts_name) {
                self.attribute(first_attribute, follows_space);
            } else {
                self.junk_in_tag();
            }
        };
        Token::Start { name, has_content }
    }

    /// Skips at least one character, and then on to where the tag makes sense again.
    fn junk_in_tag(&mut self) {
        let start = self.offset;
        let ends_junk = |character| is_space(character) || "<>/".contains(character);
        let mut later = self.rest().char_indices().skip(1);
        self.offset += match later.find(|&(_, character)| ends_junk(character)) {
            Some((length, _)) => length,
            None => self.rest().len(),
        };
        self.error(self.span_from(start), ErrorKind::JunkInTag);
    }

    fn attribute(&mut self, first_of_tag: usize, follows_space: bool) {
        let name = self.name();
        if !follows_space {
            self.error(name, ErrorKind::MissingSpace);
        }
        let written = &self.text[name.range()];
        let has_same_name = |earlier: &RawAttribute| &self.text[earlier.name.range()] == written;
        if self.attributes[first_of_tag..].iter().any(has_same_name) {
            self.error(name, ErrorKind::RepeatedAttribute);
        }
        let value = self.attribute_value();
        if value.is_none() {
            self.error(name, ErrorKind::MissingValue);
        }
        if self.attributes.len() - first_of_tag < MAX_ATTRIBUTES {
            let end = self.offset;
            self.attributes.push(RawAttribute { name, value, end });
            return;
        }
        let last_error = self.errors.last().map(|error| &error.kind);
        if last_error != Some(&ErrorKind::TooManyAttributes) {
            self.error(name, ErrorKind::TooManyAttributes);
        }
    }

    /// Takes `="value"`, or as much of it as is there, but no white space after that.
    fn attribute_value(&mut self) -> Option<Span> {
        let after_name = self.offset;
        self.skip_space();
        if !self.eat("=") {
            self.offset = after_name;
            return None;
        }
        let after_equals = self.offset;
        self.skip_space();
        let Some(quote @ (b'"' | b'\'')) = self.rest().bytes().next() else {
            self.offset = after_equals;
            return None;
        };
        Some(self.quoted_value(quote))
    }

    fn quoted_value(&mut self, quote: u8) -> Span {
        self.offset += 1;
        let start = self.offset;
        loop {
            let rest = self.rest().as_bytes();
            self.offset += memchr2(quote, b'<', rest).unwrap_or(rest.len());
            match self.rest().bytes().next() {
                Some(b'<') if !starts_markup(&self.rest()[1..]) => self.offset += 1,
                Some(byte) if byte == quote => break,
                _ => return self.unfinished_value(start),
            }
        }
        let value = self.span_from(start);
        self.offset += 1;
        self.check_characters(value, Reading::WithReferences);
        value
    }

    /// Ends a value that lacks its closing quote with its line, or before a `>` or `/>` there.
    fn unfinished_value(&mut self, start: usize) -> Span {
        let searched = &self.text[start..self.offset];
        let mut value = searched.split(['\n', '\r']).next().unwrap_or_default();
        if value.ends_with('>') {
            value = value.trim_end_matches('>').trim_end_matches('/');
        }
        self.offset = start + value.len();
        let opening_quote = start - 1;
        self.error(self.span_from(opening_quote), ErrorKind::UnfinishedValue);
        // The search for the quote may have run far past this tag.
        self.looked_ahead = true;
        self.span_from(start)
    }
}

/// Whether a `<` before this text starts a tag or a comment.
fn starts_markup(after_less_than: &str) -> bool {
    after_less_than.starts_with(|character| starts_name(character) || character == '/')
        || after_less_than.starts_with("!--")
}

/// Where `closer` stands in `text`, unless `opener` comes again first.
///
/// Stopping at the next opener keeps the time linear in a file with many unfinished ones.
fn find_closer(text: &str, opener: &str, closer: &str) -> Option<usize> {
    let (text, opener, closer) = (text.as_bytes(), opener.as_bytes(), closer.as_bytes());
    for index in memchr2_iter(opener[0], closer[0], text) {
        if text[index..].starts_with(closer) {
            return Some(index);
        }
        if text[index..].starts_with(opener) {
            break;
        }
    }
    None
}

/// The length and the fault of the reference that `text` starts with, unless it is sound.
fn reference_fault(text: &str) -> Option<(usize, ErrorKind)> {
    match reference_length(text) {
        None => Some((1, ErrorKind::BareAmpersand)),
        Some(length) if resolve(&text[..length]).is_some() => None,
        Some(length) if text.starts_with("&#") => Some((length, ErrorKind::ForbiddenCharacter)),
        Some(length) => Some((length, ErrorKind::UnknownEntity)),
    }
}
