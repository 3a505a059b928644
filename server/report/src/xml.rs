//! Writes XML in which any text stays text.

use std::io::{self, Write};

use ids_syntax::is_xml_char;
use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

pub(crate) struct Tag {
    name: &'static str,
    attributes: Vec<(&'static str, String)>,
    text: Option<String>,
    children: Vec<Tag>,
}

/// Replaces the characters that XML cannot hold, not even as references.
fn allowed(text: impl ToString) -> String {
    text.to_string()
        .replace(|letter| !is_xml_char(letter), "\u{FFFD}")
}

impl Tag {
    pub fn new(name: &'static str) -> Tag {
        Tag {
            name,
            attributes: Vec::new(),
            text: None,
            children: Vec::new(),
        }
    }

    pub fn with(mut self, name: &'static str, value: impl ToString) -> Tag {
        // Most tags have one attribute, and a viewpoint can have very many tags.
        self.attributes.reserve_exact(1);
        self.attributes.push((name, allowed(value)));
        self
    }

    pub fn text(self, text: impl ToString) -> Tag {
        Tag {
            text: Some(allowed(text)),
            ..self
        }
    }

    pub fn children(mut self, children: impl IntoIterator<Item = Tag>) -> Tag {
        self.children.extend(children);
        self
    }

    pub fn write_document(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut writer = Writer::new_with_indent(out, b' ', 2);
        writer.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
        self.write(&mut writer)?;
        writeln!(writer.get_mut())
    }

    fn write(&self, writer: &mut Writer<&mut dyn Write>) -> io::Result<()> {
        let mut element = writer.create_element(self.name);
        for (name, value) in &self.attributes {
            element = element.with_attribute((*name, value.as_str()));
        }
        match &self.text {
            Some(text) => element.write_text_content(BytesText::new(text))?,
            None if self.children.is_empty() => element.write_empty()?,
            None => element.write_inner_content(|writer| {
                self.children
                    .iter()
                    .try_for_each(|child| child.write(writer))
            })?,
        };
        Ok(())
    }
}
