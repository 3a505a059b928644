//! Sets and removes XML attributes.

use ids_syntax::{Document, Edit, Node, Span, escape_attribute};

use super::elements::delete_with_space_before;
use crate::cardinality::Cardinality;
use crate::dialect::{Dialect, XS_NAMESPACE};

pub fn set_attribute(node: Node, name: &str, value: &str) -> Edit {
    let whole = || format!("{name}=\"{}\"", escape_attribute(value));
    match node.attribute(name) {
        Some(old) if old.has_value() => {
            replace_in_quotes(node.tree.text(), old.value_span(), value)
        }
        Some(old) => Edit::replace(old.span(), whole()),
        None => {
            let last = node.attributes().last();
            let before = last.map_or(node.name_span(), |last| last.span());
            Edit::insert(before.end, format!(" {}", whole()))
        }
    }
}

/// Replaces the value of an attribute, and keeps the kind of quotes that it has.
pub(super) fn replace_in_quotes(text: &str, value_span: Span, value: &str) -> Edit {
    let mut escaped = escape_attribute(value);
    if text[..value_span.start].ends_with('\'') {
        escaped = escaped.replace('\'', "&apos;");
    }
    Edit::replace(value_span, escaped)
}

pub fn remove_attribute(node: Node, name: &str) -> Option<Edit> {
    let attribute = node.attribute(name)?;
    Some(delete_with_space_before(node.tree.text(), attribute.span()))
}

/// Gives an `<applicability>` the `minOccurs` and `maxOccurs` of a cardinality.
pub fn set_occurs(applicability: Node, cardinality: Cardinality) -> Vec<Edit> {
    let (least, most) = cardinality.occurs();
    vec![
        set_attribute(applicability, "minOccurs", least),
        set_attribute(applicability, "maxOccurs", most),
    ]
}

impl Dialect {
    /// The edit that declares the `xs` prefix, if `written` uses it and the file lacks it.
    pub fn declaration_for(&self, written: &str, document: &Document) -> Option<Edit> {
        let root = document.frame().root()?;
        let is_needed = !self.declares_xs && written.contains("xs:");
        is_needed.then(|| set_attribute(root, "xmlns:xs", XS_NAMESPACE))
    }
}
