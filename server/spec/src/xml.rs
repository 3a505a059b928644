//! New IDS elements, written in a file's own prefixes and indentation.

use ids_schema::Base;
use ids_syntax::{escape_attribute, escape_text};

use crate::dialect::{IDS_NAMESPACE, SCHEMA_LOCATION, XS_NAMESPACE, XSI_NAMESPACE};
use crate::{Dialect, Limit};

#[derive(Clone, Debug)]
pub struct Xml {
    pub name: &'static str,
    is_xs: bool,
    attributes: Vec<(&'static str, Slot)>,
    text: Option<Slot>,
    children: Vec<Xml>,
}

/// A text in new XML.
#[derive(Clone, Debug)]
pub enum Slot {
    Fixed(String),
    /// A stop in a snippet, with the text that it starts with.
    Hole(String),
    /// The name of an XML Schema type, which takes the file's prefix.
    Base(Base),
}

impl Slot {
    pub fn hole() -> Slot {
        Slot::Hole(String::new())
    }
}

impl<T: AsRef<str>> From<T> for Slot {
    fn from(text: T) -> Slot {
        Slot::Fixed(text.as_ref().into())
    }
}

struct Writer<'a> {
    dialect: &'a Dialect,
    output: String,
    /// The number of the last stop, when writing a snippet.
    stops: Option<usize>,
}

impl Xml {
    pub fn new(name: &'static str) -> Xml {
        Xml {
            name,
            is_xs: false,
            attributes: Vec::new(),
            text: None,
            children: Vec::new(),
        }
    }

    pub fn xs(name: &'static str) -> Xml {
        Xml {
            is_xs: true,
            ..Xml::new(name)
        }
    }

    pub fn with(mut self, name: &'static str, value: impl Into<Slot>) -> Xml {
        self.attributes.push((name, value.into()));
        self
    }

    pub fn text(self, text: impl Into<Slot>) -> Xml {
        Xml {
            text: Some(text.into()),
            ..self
        }
    }

    pub fn child(self, child: Xml) -> Xml {
        self.children([child])
    }

    pub fn children(mut self, children: impl IntoIterator<Item = Xml>) -> Xml {
        self.children.extend(children);
        self
    }

    /// A line of its own for the cursor, where more elements go.
    pub fn room() -> Xml {
        Xml::new("").text(Slot::hole())
    }

    pub fn simple(text: impl Into<Slot>) -> Xml {
        Xml::new("simpleValue").text(text)
    }

    /// A parameter such as `<name>` with one exact value.
    pub fn parameter(name: &'static str, text: impl Into<Slot>) -> Xml {
        Xml::new(name).child(Xml::simple(text))
    }

    pub fn restriction<S: Into<Slot>>(
        base: Base,
        parts: impl IntoIterator<Item = (&'static str, S)>,
    ) -> Xml {
        let parts = parts
            .into_iter()
            .map(|(name, value)| Xml::xs(name).with("value", value));
        Xml::xs("restriction")
            .with("base", Slot::Base(base))
            .children(parts)
    }

    pub fn enumeration<S: Into<Slot>>(base: Base, options: impl IntoIterator<Item = S>) -> Xml {
        Xml::restriction(
            base,
            options.into_iter().map(|option| ("enumeration", option)),
        )
    }

    pub fn pattern(source: impl Into<Slot>) -> Xml {
        Xml::restriction(Base::String, [("pattern", source)])
    }

    pub fn range<S: Into<Slot>>(base: Base, least: S, most: S) -> Xml {
        Xml::restriction(
            base,
            [
                (Limit::MinInclusive.tag(), least),
                (Limit::MaxInclusive.tag(), most),
            ],
        )
    }

    pub fn property(
        set: impl Into<Slot>,
        name: impl Into<Slot>,
        data_type: Option<impl Into<Slot>>,
    ) -> Xml {
        let mut facet = Xml::new("property");
        facet
            .attributes
            .extend(data_type.map(|data_type| ("dataType", data_type.into())));
        facet
            .child(Xml::parameter("propertySet", set))
            .child(Xml::parameter("baseName", name))
    }

    /// A specification whose selected elements must be there.
    pub fn specification(
        name: Slot,
        version: Slot,
        applicability: Vec<Xml>,
        requirements: Vec<Xml>,
    ) -> Xml {
        let occurs = Xml::new("applicability")
            .with("minOccurs", "1")
            .with("maxOccurs", "unbounded");
        let specification = Xml::new("specification")
            .with("name", name)
            .with("ifcVersion", version);
        specification
            .child(occurs.children(applicability))
            .child(Xml::new("requirements").children(requirements))
    }

    /// The root element, for a file with no prefix.
    pub fn document(title: Slot, specifications: Vec<Xml>) -> Xml {
        Xml::new("ids")
            .with("xmlns", IDS_NAMESPACE)
            .with("xmlns:xs", XS_NAMESPACE)
            .with("xmlns:xsi", XSI_NAMESPACE)
            .with("xsi:schemaLocation", SCHEMA_LOCATION)
            .child(Xml::new("info").child(Xml::new("title").text(title)))
            .child(Xml::new("specifications").children(specifications))
    }

    pub const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;

    /// The text for a place on a line that has this indentation.
    pub fn write(&self, dialect: &Dialect, indentation: &str) -> String {
        let mut writer = Writer {
            dialect,
            output: String::new(),
            stops: None,
        };
        writer.element(self, indentation);
        writer.output
    }

    /// The text in snippet syntax, with a stop at each hole. Editors indent a snippet themselves.
    pub fn write_snippet(&self, dialect: &Dialect) -> String {
        let mut writer = Writer {
            dialect,
            output: String::new(),
            stops: Some(0),
        };
        writer.element(self, "");
        writer.output
    }
}

impl Writer<'_> {
    fn element(&mut self, xml: &Xml, indentation: &str) {
        if let ("", Some(room)) = (xml.name, &xml.text) {
            return self.slot(room, escape_text);
        }
        let (tag, newline) = (self.dialect.tag(xml.name, xml.is_xs), self.dialect.newline);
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
        if let Some(text) = &xml.text {
            self.slot(text, escape_text);
        } else {
            let inner = format!("{indentation}{}", self.dialect.indent);
            for child in &xml.children {
                self.output += &format!("{newline}{inner}");
                self.element(child, &inner);
            }
            self.output += &format!("{newline}{indentation}");
        }
        self.output += &format!("</{tag}>");
    }

    fn slot(&mut self, slot: &Slot, escape: fn(&str) -> String) {
        let in_snippet = |text: &str| {
            escape(text)
                .replace('\\', r"\\")
                .replace('$', r"\$")
                .replace('}', r"\}")
        };
        self.output += &match (slot, &mut self.stops) {
            (Slot::Base(base), _) => self.dialect.tag(base.xsd_name(), true),
            (Slot::Fixed(text) | Slot::Hole(text), None) => escape(text),
            (Slot::Fixed(text), Some(_)) => in_snippet(text),
            (Slot::Hole(text), Some(stop)) => {
                *stop += 1;
                if text.is_empty() {
                    format!("${{{stop}}}")
                } else {
                    format!("${{{stop}:{}}}", in_snippet(text))
                }
            }
        };
    }
}
