//! Builds new IDS elements, which `writer.rs` then writes in the style of a file.

use ids_schema::Base;

use crate::dialect::{IDS_NAMESPACE, SCHEMA_LOCATION, XS_NAMESPACE, XSI_NAMESPACE};
use crate::limit::Limit;

/// A new element, which has no prefix or indentation yet.
#[derive(Clone, Debug)]
pub struct Xml {
    pub name: &'static str,
    pub(crate) is_xs: bool,
    pub(crate) attributes: Vec<(&'static str, Slot)>,
    pub(crate) text: Option<Slot>,
    pub(crate) children: Vec<Xml>,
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

    /// An element in the namespace of XML Schema.
    pub fn xs(name: &'static str) -> Xml {
        Xml {
            is_xs: true,
            ..Xml::new(name)
        }
    }

    /// Adds an attribute.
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
        if let Some(data_type) = data_type {
            facet = facet.with("dataType", data_type);
        }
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
        let applicability_element = Xml::new("applicability")
            .with("minOccurs", "1")
            .with("maxOccurs", "unbounded");
        let specification = Xml::new("specification")
            .with("name", name)
            .with("ifcVersion", version);
        specification
            .child(applicability_element.children(applicability))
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
}
