use ids_syntax::{Document, Edit, Node};

use crate::edits;

pub const IDS_NAMESPACE: &str = "http://standards.buildingsmart.org/IDS";
pub const XS_NAMESPACE: &str = "http://www.w3.org/2001/XMLSchema";
pub const XSI_NAMESPACE: &str = "http://www.w3.org/2001/XMLSchema-instance";
pub const SCHEMA_LOCATION: &str =
    "http://standards.buildingsmart.org/IDS http://standards.buildingsmart.org/IDS/1.0/ids.xsd";

/// How one file writes its XML: all that a specification takes from the frame around it.
#[derive(Clone, Debug, PartialEq)]
pub struct Dialect {
    /// `ids:`, or nothing.
    pub ids_prefix: String,
    /// `xs:` or the file's own, with the colon.
    pub xs_prefix: String,
    pub declares_xs: bool,
    /// The namespace of the root element, which in an old file is not that of IDS 1.0.
    pub root_namespace: Option<String>,
    pub indent: String,
    pub newline: &'static str,
    /// Prefixes and their namespaces, innermost last.
    bindings: Vec<(String, String)>,
}

fn bindings(node: Node) -> impl Iterator<Item = (String, String)> {
    node.attributes().filter_map(|attribute| {
        let prefix = attribute.name().strip_prefix("xmlns")?;
        let prefix = prefix
            .strip_prefix(':')
            .or(prefix.is_empty().then_some(""))?;
        Some((prefix.into(), attribute.value().into_owned()))
    })
}

impl Default for Dialect {
    fn default() -> Dialect {
        Dialect::of(&Document::parse(String::new()))
    }
}

impl Dialect {
    pub fn of(document: &Document) -> Dialect {
        let root = document.frame().root();
        let around = root
            .into_iter()
            .chain(root.and_then(|root| root.child("specifications")));
        let bindings: Vec<_> = around.flat_map(bindings).collect();
        let with_colon = |prefix: &str| {
            if prefix.is_empty() {
                String::new()
            } else {
                format!("{prefix}:")
            }
        };
        let xs = bindings
            .iter()
            .find(|(_, namespace)| namespace == XS_NAMESPACE)
            .map(|(prefix, _)| prefix.as_str());
        let indent = root.and_then(|root| {
            let first = root
                .elements()
                .next()
                .filter(|&first| edits::starts_line(first))?;
            let outer = edits::indentation_at(document.text(), root.span().start);
            edits::indentation(first)
                .strip_prefix(outer)
                .filter(|indent| !indent.is_empty())
        });
        let mut dialect = Dialect {
            ids_prefix: with_colon(root.map_or("", Node::prefix)),
            xs_prefix: with_colon(xs.unwrap_or("xs")),
            declares_xs: xs.is_some(),
            root_namespace: None,
            indent: indent.unwrap_or("  ").into(),
            newline: document.lines().newline(),
            bindings,
        };
        dialect.root_namespace = root
            .and_then(|root| dialect.namespace(root, root.prefix()))
            .map(|found| found.into());
        dialect
    }

    /// The namespace that a prefix has at an element.
    pub fn namespace<'a>(
        &'a self,
        node: Node<'a>,
        prefix: &str,
    ) -> Option<std::borrow::Cow<'a, str>> {
        let declares = |name: &str| match name.strip_prefix("xmlns") {
            Some("") => prefix.is_empty(),
            rest => rest.and_then(|rest| rest.strip_prefix(':')) == Some(prefix),
        };
        let local = node
            .ancestry()
            .flat_map(Node::attributes)
            .find(|attribute| declares(attribute.name()));
        let outer = || {
            self.bindings
                .iter()
                .rev()
                .find(|(each, _)| each == prefix)
                .map(|(_, found)| found.into())
        };
        local
            .map(|attribute| attribute.value())
            .or_else(outer)
            .filter(|namespace| !namespace.is_empty())
    }

    pub fn tag(&self, name: &str, is_xs: bool) -> String {
        format!(
            "{}{name}",
            if is_xs {
                &self.xs_prefix
            } else {
                &self.ids_prefix
            }
        )
    }

    /// The edit that declares the `xs` prefix, if `written` uses it and the file lacks it.
    pub fn declaration_for(&self, written: &str, document: &Document) -> Option<Edit> {
        let root = document.frame().root()?;
        let is_needed = !self.declares_xs && written.contains("xs:");
        is_needed.then(|| edits::set_attribute(root, "xmlns:xs", XS_NAMESPACE))
    }
}
