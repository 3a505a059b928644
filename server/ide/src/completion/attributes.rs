//! XML attributes and their values.

use ids_schema::{Base, Version};
use ids_spec::grammar::{Format, Shape};
use ids_syntax::{Node, escape_attribute};

use super::choices::{self, Choice};
use super::{Completion, CompletionKind, Context, templates};
use crate::cursor::Role;

pub(super) fn names(cx: &mut Context, node: Node) {
    let typed = node
        .attributes()
        .find(|attribute| attribute.name_span() == cx.span);
    let is_given = |name| {
        node.attribute(name)
            .is_some_and(|attribute| attribute.name_span() != cx.span)
    };
    let shapes = Shape::of(node)
        .map_or(&[][..], |shape| shape.attributes)
        .iter();
    let open: Vec<_> = shapes
        .filter(|shape| !is_given(shape.name) && !matches!(shape.name, "id" | "fixed"))
        .collect();
    for shape in open {
        let needs_value = typed.is_none_or(|attribute| attribute.span() == attribute.name_span());
        let is_snippet = needs_value && cx.editor.has_snippets;
        let value = if is_snippet { "=\"$1\"" } else { "=\"\"" };
        cx.offer(Completion {
            kind: CompletionKind::XmlAttribute,
            documentation: Some(shape.help),
            is_snippet,
            leads_on: is_snippet && shape.format != Format::Text,
            ..Completion::plain(
                shape.name,
                format!("{}{}", shape.name, if needs_value { value } else { "" }),
            )
        });
    }
}

pub(super) fn values(cx: &mut Context, node: Node, name: &str, lacks_quote: bool) {
    let Some(shape) = Shape::of(node).and_then(|shape| shape.attribute(name)) else {
        return;
    };
    let Some(attribute) = node.attribute(name) else {
        return;
    };
    let words = |words: &[&'static str]| {
        words
            .iter()
            .map(|&word| Choice::new(word, CompletionKind::Value))
            .collect()
    };
    let found = match shape.format {
        Format::OneOf(allowed) => words(allowed),
        Format::Occurs => words(if name == "minOccurs" {
            &["1", "0"]
        } else {
            &["unbounded", "0"]
        }),
        Format::Versions => {
            let (text, value) = (node.tree.text(), attribute.value_span());
            let others = [
                text.get(value.start..cx.span.start),
                text.get(cx.span.end..value.end),
            ];
            let is_listed = |name| {
                others
                    .iter()
                    .flatten()
                    .flat_map(|text| text.split_whitespace())
                    .any(|each| each == name)
            };
            let mut versions = [Version::Ifc4, Version::Ifc2x3, Version::Ifc4x3];
            versions.sort_by_key(|&version| {
                cx.models
                    .iter()
                    .all(|linked| linked.model.version() != version)
            });
            words(
                &versions
                    .into_iter()
                    .map(Version::name)
                    .filter(|name| !is_listed(*name))
                    .collect::<Vec<_>>(),
            )
        }
        Format::DataType => choices::data_types(cx),
        Format::Base => {
            let (own, mut bases) = (templates::base(cx, Role::around(node)), Base::XSD);
            bases.sort_by_key(|base| base.xsd_name() != own.xsd_name());
            bases
                .map(|base| {
                    Choice::new(
                        cx.dialect().tag(base.xsd_name(), true),
                        CompletionKind::DataType,
                    )
                })
                .into()
        }
        _ if (node.name(), name) == ("enumeration", "value") => {
            Role::around(node).map_or_else(Vec::new, |role| choices::unlisted(cx, role))
        }
        _ => Vec::new(),
    };
    let quote = node.tree.text()[..attribute.value_span().start]
        .chars()
        .next_back()
        .unwrap_or('"');
    choices::offer(cx, found, |_, text| {
        let mut written = escape_attribute(text);
        if quote == '\'' {
            written = written.replace('\'', "&apos;");
        }
        written.extend(lacks_quote.then_some(quote));
        Some(Completion::plain(text, written))
    });
}
