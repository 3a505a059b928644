//! Reads the texts and the restrictions that the parameters of facets hold.

use std::sync::Arc;

use ids_syntax::{Kind, Node, Span};

use crate::bound::Bound;
use crate::lexical;
use crate::limit::Limit;
use crate::literal::Literal;
use crate::pattern::Pattern;
use crate::value::Value;

/// Makes a pattern of its source.
pub(super) type Patterns = fn(&str) -> Arc<Pattern>;

/// The value of an XML attribute, unless it is missing or empty.
pub(super) fn attribute_text(node: Node, name: &str) -> Option<String> {
    let text = node.attribute(name)?.value();
    (!text.is_empty()).then(|| text.into_owned())
}

pub(super) fn attribute_literal(node: Node, name: &str) -> Option<Literal> {
    let attribute = node.attribute(name)?;
    let text = attribute.value().into_owned();
    Some(literal(node, text, attribute.value_span()))
}

fn literal(node: Node, text: String, span: Span) -> Literal {
    Literal {
        number: lexical::number(&text),
        text,
        span,
        node: node.id,
    }
}

pub(super) fn parameter(facet: Node, name: &str, patterns: Patterns) -> Option<Value> {
    facet.child(name).map(|node| read_value(node, patterns))
}

/// A parameter that the facet needs. If it is missing, a blank value stands in for it.
pub(super) fn required_parameter(facet: Node, name: &str, patterns: Patterns) -> Value {
    parameter(facet, name, patterns).unwrap_or_else(|| blank(facet))
}

fn blank(node: Node) -> Value {
    Value {
        node: node.id,
        span: node.name_span(),
        ..Value::default()
    }
}

pub(super) fn read_value(parameter: Node, patterns: Patterns) -> Value {
    if let Some(node) = parameter.child("simpleValue") {
        return read_simple_value(node);
    }
    match parameter.child("restriction") {
        Some(node) => read_restriction(node, patterns),
        None => blank(parameter),
    }
}

fn read_simple_value(node: Node) -> Value {
    let span = text_span(node).unwrap_or(node.name_span());
    Value {
        span,
        is_simple: true,
        options: vec![literal(node, node.text().into_owned(), span)],
        ..blank(node)
    }
}

/// The span from the first piece of text in an element to the last.
fn text_span(node: Node) -> Option<Span> {
    let is_text = |child: &Node| matches!(child.kind(), Kind::Text | Kind::CData);
    let mut pieces = node.children().filter(is_text);
    let first = pieces.next()?;
    let last = pieces.last().unwrap_or(first);
    Some(Span::new(first.span().start, last.span().end))
}

fn read_restriction(node: Node, patterns: Patterns) -> Value {
    let mut value = blank(node);
    value.base = attribute_literal(node, "base");
    for child in node.elements() {
        let Some(literal) = attribute_literal(child, "value") else {
            continue;
        };
        match child.name() {
            "enumeration" => value.options.push(literal),
            "pattern" => {
                let pattern = patterns(&literal.text);
                value.patterns.push((literal, pattern));
            }
            tag => {
                if let Some(limit) = Limit::ALL.into_iter().find(|limit| limit.tag() == tag) {
                    value.bounds.push(Bound { limit, literal });
                }
            }
        }
    }
    value
}
