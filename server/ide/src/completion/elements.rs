//! Offers new elements, or a whole document in an empty file.

use ids_spec::grammar::{IDS, Shape};
use ids_spec::{Dialect, Slot, Xml};
use ids_syntax::Node;

use super::choice::Choice;
use super::insertion::{self, Insertion};
use super::item::{Completion, CompletionKind};
use super::request::Request;
use super::templates::{self, Template};
use super::{parameters, whole_facets};
use crate::role::Role;
use crate::sentences::{completion as sentences, placeholders};

pub(super) fn offer_document(request: &mut Request) {
    let is_snippet = request.editor.has_snippets;
    let mut dialect = Dialect::default();
    dialect.newline = request.dialect().newline;
    let title = Slot::Hole(placeholders::TITLE.into());
    let root = Xml::document(title, vec![templates::specification(request)]);

    let mut text = String::new();
    // The declaration is allowed only at the very start of a file.
    if request.span.start == 0 {
        text += Xml::DECLARATION;
        text += dialect.newline;
    }
    text += &insertion::write(&root, &dialect, is_snippet);
    text += dialect.newline;
    request.offer(Completion {
        kind: CompletionKind::Element,
        detail: sentences::WHOLE_DOCUMENT.into(),
        documentation: Some(IDS.help),
        is_snippet,
        ..Completion::plain("ids", text)
    });
}

/// `typed` is what the parser has made of the new element so far.
pub(super) fn offer_children<'a>(
    request: &mut Request<'a>,
    parent: Node<'a>,
    typed: Option<Node<'a>>,
) {
    let Some(insertion) = Insertion::new(request, parent, typed) else {
        return;
    };
    let role = Role::around(parent);
    let values = match role {
        Some(role) => parameters::unlisted_choices(request, role),
        None if insertion.takes("value") => parameters::unlisted_choices(request, Role::Value),
        None => Vec::new(),
    };
    for child in insertion.shape.children() {
        let shape = child.shape;
        if shape.name == "whiteSpace" || !insertion.takes(shape.name) {
            continue;
        }
        for template in templates::of(request, shape, role) {
            offer_template(request, &insertion, shape, &template, !values.is_empty());
        }
    }

    // Typing a name or value where its element belongs writes the element too.
    let after_bracket = request.cursor.tree.text()[request.span.range()].strip_prefix('<');
    if matches!(insertion.shape.name, "applicability" | "requirements") {
        // No element starts with a capital, so after a bracket that must be a name.
        if after_bracket.is_none_or(|name| name.starts_with(char::is_uppercase)) {
            whole_facets::offer(request, &insertion);
        }
    } else if after_bracket.is_none() {
        offer_values_in_elements(request, &insertion, values);
    }
}

fn offer_template(
    request: &mut Request,
    insertion: &Insertion,
    shape: &'static Shape,
    template: &Template,
    has_values: bool,
) {
    let mut label = request.dialect().tag(shape.name, shape.is_xs);
    if let Some(variant) = template.variant {
        label += &format!(" ({variant})");
    }
    // The name without its prefix, and the variant alone, rank as whole words too.
    let names = [Some(&*label), Some(shape.name), template.variant];
    let scores = names
        .into_iter()
        .filter_map(|name| request.query.score(name?));
    let Some(score) = scores.min() else {
        return;
    };
    let Some(mut item) = insertion.item(request, &label, &template.xml) else {
        return;
    };
    let has_more_to_choose = match shape.name {
        "value" | "restriction" | "simpleValue" | "enumeration" => {
            has_values && matches!(template.variant, None | Some("enumeration"))
        }
        "classification" | "system" => {
            !request.models.is_empty() || !request.cursor.analysis.dictionaries().is_empty()
        }
        "applicability" | "requirements" => true,
        _ => shape.is_facet() || shape.is_parameter(),
    };
    item.leads_on = has_more_to_choose && request.editor.has_snippets;
    item.documentation = Some(shape.help);
    request.add(score, item);
}

/// Offers each value inside the element that it needs at this place.
fn offer_values_in_elements(request: &mut Request, insertion: &Insertion, values: Vec<Choice>) {
    let element_for: fn(&str) -> Xml = if insertion.shape.name == "restriction" {
        |text| Xml::xs("enumeration").with("value", text)
    } else if insertion.takes("simpleValue") {
        |text| Xml::simple(text)
    } else if insertion.takes("value") {
        |text| Xml::parameter("value", text)
    } else {
        return;
    };
    parameters::offer(request, values, |request, text| {
        insertion.item(request, text, &element_for(text))
    });
}
