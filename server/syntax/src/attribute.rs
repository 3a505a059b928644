//! Gives access to one attribute of an XML element.

use std::borrow::Cow;

use crate::raw::RawAttribute;
use crate::span::Span;
use crate::unescape::attribute_meaning;

#[derive(Clone, Copy)]
pub struct Attribute<'a> {
    pub(crate) text: &'a str,
    pub(crate) raw: &'a RawAttribute,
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
        attribute_meaning(&self.text[self.value_span().range()])
    }
}
