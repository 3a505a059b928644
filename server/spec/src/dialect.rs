//! Notes the prefixes, indentation and line ends of a file, so that new XML can match them.

use std::borrow::Cow;

use ids_syntax::{Attribute, Document, Node};

use crate::layout::{indentation, indentation_at, starts_line};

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
    /// The prefixes that the elements around the specifications declare, innermost last.
    bindings: Vec<Binding>,
}

#[derive(Clone, Debug, PartialEq)]
struct Binding {
    prefix: String,
    namespace: String,
}

impl Default for Dialect {
    fn default() -> Dialect {
        Dialect::of(&Document::parse(String::new()))
    }
}

impl Dialect {
    pub fn of(document: &Document) -> Dialect {
        let root = document.frame().root();
        let bindings = root.map(frame_bindings).unwrap_or_default();
        let xs_binding = bindings
            .iter()
            .find(|binding| binding.namespace == XS_NAMESPACE);
        let mut dialect = Dialect {
            ids_prefix: with_colon(root.map_or("", Node::prefix)),
            xs_prefix: with_colon(xs_binding.map_or("xs", |binding| &binding.prefix)),
            declares_xs: xs_binding.is_some(),
            root_namespace: None,
            indent: root.and_then(indent_step).unwrap_or("  ").into(),
            newline: document.lines().newline(),
            bindings,
        };
        if let Some(root) = root {
            dialect.root_namespace = dialect.namespace(root, root.prefix()).map(Cow::into_owned);
        }
        dialect
    }

    /// The namespace that a prefix has at an element.
    pub fn namespace<'a>(&'a self, node: Node<'a>, prefix: &str) -> Option<Cow<'a, str>> {
        let mut attributes = node.ancestry().flat_map(Node::attributes);
        let in_own_tree = attributes.find(|&attribute| declared_prefix(attribute) == Some(prefix));
        let namespace = match in_own_tree {
            Some(declaration) => declaration.value(),
            None => self.namespace_in_frame(prefix)?.into(),
        };
        (!namespace.is_empty()).then_some(namespace)
    }

    fn namespace_in_frame(&self, prefix: &str) -> Option<&str> {
        let mut bindings = self.bindings.iter();
        let innermost = bindings.rfind(|binding| binding.prefix == prefix)?;
        Some(&innermost.namespace)
    }

    /// The name of an element with the prefix that it needs in this file.
    pub fn tag(&self, name: &str, is_xs: bool) -> String {
        let prefix = if is_xs {
            &self.xs_prefix
        } else {
            &self.ids_prefix
        };
        format!("{prefix}{name}")
    }
}

/// The prefixes that `<ids>` and `<specifications>` declare.
fn frame_bindings(root: Node) -> Vec<Binding> {
    let elements = std::iter::once(root).chain(root.child("specifications"));
    let mut bindings = Vec::new();
    for attribute in elements.flat_map(Node::attributes) {
        if let Some(prefix) = declared_prefix(attribute) {
            bindings.push(Binding {
                prefix: prefix.into(),
                namespace: attribute.value().into_owned(),
            });
        }
    }
    bindings
}

/// The prefix that an attribute declares: `xs` for `xmlns:xs`, and the empty one for `xmlns`.
fn declared_prefix(attribute: Attribute<'_>) -> Option<&str> {
    match attribute.name() {
        "xmlns" => Some(""),
        name => name.strip_prefix("xmlns:"),
    }
}

fn with_colon(prefix: &str) -> String {
    if prefix.is_empty() {
        return String::new();
    }
    format!("{prefix}:")
}

/// How much further the root's first child is indented than the root, if at all.
fn indent_step(root: Node<'_>) -> Option<&str> {
    let first_child = root.elements().next()?;
    if !starts_line(first_child) {
        return None;
    }
    let outer = indentation_at(root.tree.text(), root.span().start);
    let step = indentation(first_child).strip_prefix(outer)?;
    (!step.is_empty()).then_some(step)
}
