//! Offers XML attributes and their values.

use ids_schema::{Base, Version};
use ids_spec::grammar::{Format, Shape};
use ids_syntax::{Node, Span, escape_attribute};

use super::choice::Choice;
use super::item::{Completion, CompletionKind};
use super::request::Request;
use super::{parameters, templates};
use crate::role::Role;

/// Attributes that XSD allows, but that are of no use in an IDS.
const NOT_OFFERED: [&str; 2] = ["id", "fixed"];

pub(super) fn offer_names(request: &mut Request, node: Node) {
    let Some(element) = Shape::of(node) else {
        return;
    };
    let typed_name = request.span;
    let typed = node
        .attributes()
        .find(|attribute| attribute.name_span() == typed_name);
    let needs_value = typed.is_none_or(|attribute| attribute.span() == typed_name);
    let is_snippet = needs_value && request.editor.has_snippets;
    let value = if is_snippet {
        r#"="$1""#
    } else if needs_value {
        r#"="""#
    } else {
        ""
    };
    for shape in element.attributes {
        let written = node.attribute(shape.name);
        let is_given = written.is_some_and(|attribute| attribute.name_span() != typed_name);
        if is_given || NOT_OFFERED.contains(&shape.name) {
            continue;
        }
        request.offer(Completion {
            kind: CompletionKind::XmlAttribute,
            documentation: Some(shape.help),
            is_snippet,
            leads_on: is_snippet && shape.format != Format::Text,
            ..Completion::plain(shape.name, format!("{}{value}", shape.name))
        });
    }
}

pub(super) fn offer_values(request: &mut Request, node: Node, name: &str, lacks_quote: bool) {
    let shape = Shape::of(node).and_then(|shape| shape.attribute(name));
    let (Some(shape), Some(attribute)) = (shape, node.attribute(name)) else {
        return;
    };
    let choices = match shape.format {
        Format::OneOf(allowed) => as_choices(allowed),
        Format::Occurs if name == "minOccurs" => as_choices(&["1", "0"]),
        Format::Occurs => as_choices(&["unbounded", "0"]),
        Format::Versions => unlisted_versions(request, attribute.value_span()),
        Format::DataType => parameters::data_types(request),
        Format::Base => bases(request, node),
        _ if node.name() == "enumeration" && name == "value" => match Role::around(node) {
            Some(role) => parameters::unlisted_choices(request, role),
            None => Vec::new(),
        },
        _ => Vec::new(),
    };
    let before_value = &node.tree.text()[..attribute.value_span().start];
    let quote = before_value.chars().next_back().unwrap_or('"');
    parameters::offer(request, choices, |_, text| {
        let mut written = escape_attribute(text);
        if quote == '\'' {
            written = written.replace('\'', "&apos;");
        }
        if lacks_quote {
            written.push(quote);
        }
        Some(Completion::plain(text, written))
    });
}

fn as_choices<'a>(words: &[&'static str]) -> Vec<Choice<'a>> {
    words.iter().copied().map(Choice::value).collect()
}

/// The versions that a `list` does not have yet. Those of the linked models come first.
fn unlisted_versions<'a>(request: &Request, list: Span) -> Vec<Choice<'a>> {
    let text = request.cursor.tree.text();
    let before = text.get(list.start..request.span.start).unwrap_or_default();
    let after = text.get(request.span.end..list.end).unwrap_or_default();
    let listed: Vec<_> = before
        .split_whitespace()
        .chain(after.split_whitespace())
        .collect();

    let is_linked = |version| {
        request
            .models
            .iter()
            .any(|linked| linked.model.version() == version)
    };
    let mut versions = vec![Version::Ifc4, Version::Ifc2x3, Version::Ifc4x3];
    versions.retain(|version| !listed.contains(&version.name()));
    versions.sort_by_key(|&version| !is_linked(version));
    versions
        .into_iter()
        .map(Version::name)
        .map(Choice::value)
        .collect()
}

/// The bases of a restriction. The one that suits its parameter comes first.
fn bases<'a>(request: &Request, restriction: Node) -> Vec<Choice<'a>> {
    let suitable = templates::base(request, Role::around(restriction));
    let mut bases = Base::XSD;
    bases.sort_by_key(|base| base.xsd_name() != suitable.xsd_name());
    let mut choices = Vec::new();
    for base in bases {
        let name = request.dialect().tag(base.xsd_name(), true);
        choices.push(Choice::new(name, CompletionKind::DataType));
    }
    choices
}
