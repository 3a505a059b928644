//! Changes the values that the parameter of a facet allows.

use ids_schema::Base;
use ids_syntax::{Edit, Kind, Tree, escape_text};
use rustc_hash::FxHashSet;

use super::attributes::replace_in_quotes;
use super::elements::{insert_after, replace, set_text};
use crate::dialect::Dialect;
use crate::literal::Literal;
use crate::value::Value;
use crate::xml::Xml;

pub fn set_literal(tree: &Tree, literal: &Literal, text: &str) -> Edit {
    let node = tree.node(literal.node);
    // The literal of an empty element has no text to point at, and points at the element's name.
    if literal.span == node.name_span() {
        return set_text(node, text);
    }
    if node.start_tag().covers(literal.span) {
        return replace_in_quotes(tree.text(), literal.span, text);
    }
    // Comments in the middle of the old text are kept after the new one.
    let mut written = escape_text(text);
    for child in node.children() {
        if child.kind() == Kind::Comment && literal.span.covers(child.span()) {
            written += child.source();
        }
    }
    Edit::replace(literal.span, written)
}

/// Allows more values beside a parameter's own. A simple value becomes an enumeration.
///
/// `None` if the parameter lists no values, or lists all of the new ones already.
pub fn add_options<T: AsRef<str>>(
    tree: &Tree,
    value: &Value,
    more: impl IntoIterator<Item = T>,
    base: Base,
    dialect: &Dialect,
) -> Option<Edit> {
    let last_node = tree.node(value.options.last()?.node);
    let old_options = || value.options.iter().map(|option| option.text.clone());
    let mut seen: FxHashSet<_> = old_options().collect();
    let mut new_options = Vec::new();
    for option in more {
        if seen.insert(option.as_ref().to_owned()) {
            new_options.push(option.as_ref().to_owned());
        }
    }
    if new_options.is_empty() {
        return None;
    }
    if value.is_simple {
        let enumeration = Xml::enumeration(base, old_options().chain(new_options));
        return Some(replace(last_node, &enumeration, dialect));
    }
    let to_element = |option| Xml::xs("enumeration").with("value", option);
    let elements: Vec<_> = new_options.iter().map(to_element).collect();
    Some(insert_after(last_node, &elements, dialect))
}
