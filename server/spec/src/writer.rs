//! Writes new elements as text or as a snippet, with a file's own prefixes and indentation.

use ids_syntax::{escape_attribute, escape_text};

use crate::dialect::Dialect;
use crate::xml::{Slot, Xml};

impl Xml {
    /// The text for a place on a line that has this indentation.
    pub fn write(&self, dialect: &Dialect, indentation: &str) -> String {
        let mut writer = Writer::new(dialect, Syntax::Plain);
        writer.element(self, indentation);
        writer.output
    }

    /// The text in snippet syntax, with a stop at each hole. Editors indent a snippet themselves.
    pub fn write_snippet(&self, dialect: &Dialect) -> String {
        let mut writer = Writer::new(dialect, Syntax::Snippet);
        writer.element(self, "");
        writer.output
    }
}

#[derive(Clone, Copy)]
enum Syntax {
    Plain,
    Snippet,
}

struct Writer<'a> {
    dialect: &'a Dialect,
    syntax: Syntax,
    output: String,
    /// How many stops the snippet has so far.
    stop_count: usize,
}

impl<'a> Writer<'a> {
    fn new(dialect: &'a Dialect, syntax: Syntax) -> Writer<'a> {
        Writer {
            dialect,
            syntax,
            output: String::new(),
            stop_count: 0,
        }
    }

    fn element(&mut self, xml: &Xml, indentation: &str) {
        // `Xml::room` makes an element with no name, which is only a place for the cursor.
        if let ("", Some(room)) = (xml.name, &xml.text) {
            return self.slot(room, escape_text);
        }
        let tag = self.dialect.tag(xml.name, xml.is_xs);
        self.output += &format!("<{tag}");
        for (name, value) in &xml.attributes {
            self.output += &format!(" {name}=\"");
            self.slot(value, escape_attribute);
            self.output.push('"');
        }
        if xml.text.is_none() && xml.children.is_empty() {
            return self.output.push_str("/>");
        }
        self.output.push('>');
        match &xml.text {
            Some(text) => self.slot(text, escape_text),
            None => self.children(&xml.children, indentation),
        }
        self.output += &format!("</{tag}>");
    }

    fn children(&mut self, children: &[Xml], outer: &str) {
        let newline = self.dialect.newline;
        let inner = format!("{outer}{}", self.dialect.indent);
        for child in children {
            self.output += &format!("{newline}{inner}");
            self.element(child, &inner);
        }
        self.output += &format!("{newline}{outer}");
    }

    fn slot(&mut self, slot: &Slot, escape: fn(&str) -> String) {
        let written = match (slot, self.syntax) {
            (Slot::Base(base), _) => self.dialect.tag(base.xsd_name(), true),
            (Slot::Fixed(text) | Slot::Hole(text), Syntax::Plain) => escape(text),
            (Slot::Fixed(text), Syntax::Snippet) => escape_snippet(&escape(text)),
            (Slot::Hole(text), Syntax::Snippet) => self.next_stop(&escape(text)),
        };
        self.output += &written;
    }

    /// A stop such as `${1}` or `${1:placeholder}`.
    fn next_stop(&mut self, placeholder: &str) -> String {
        self.stop_count += 1;
        let number = self.stop_count;
        if placeholder.is_empty() {
            return format!("${{{number}}}");
        }
        format!("${{{number}:{}}}", escape_snippet(placeholder))
    }
}

fn escape_snippet(text: &str) -> String {
    text.replace('\\', r"\\")
        .replace('$', r"\$")
        .replace('}', r"\}")
}
