//! Reports that a value, a pattern or a restriction is empty.

use ids_spec::written_cardinality;

use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "empty-value",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/values/empty-value.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    if !shape.is_parameter() {
        return;
    }
    let Some(content) = node.elements().next() else {
        return;
    };
    match emptiness(content) {
        Some(message) => report_empty(node, content, message, shape, context),
        None => report_empty_parts(node, content, shape, context),
    }
}

/// The message for a simple value or a restriction that is empty as a whole.
fn emptiness(content: Node) -> Option<&'static str> {
    match content.name() {
        "simpleValue" if !has_text(content) && !has_elements(content) => {
            Some(sentences::EMPTY_VALUE)
        }
        "restriction" if parts(content).next().is_none() => Some(sentences::EMPTY_RESTRICTION),
        "restriction" if parts(content).all(is_empty_part) => {
            Some(sentences::ALLOWS_ONLY_EMPTY_TEXT)
        }
        _ => None,
    }
}

/// The parts of a restriction that say which values it allows.
fn parts(restriction: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    restriction
        .elements()
        .filter(|part| !matches!(part.name(), "annotation" | "whiteSpace"))
}

fn is_empty_part(part: Node) -> bool {
    matches!(part.name(), "enumeration" | "pattern")
        && part
            .attribute("value")
            .is_some_and(|attribute| attribute.value().is_empty())
}

/// The facet that holds a parameter, if that is a requirement of this cardinality.
fn requirement_around(parameter: Node<'_>, cardinality: Cardinality) -> Option<Node<'_>> {
    let facet = parameter.parent()?;
    let written = written_cardinality(facet).unwrap_or(Cardinality::Required);
    (is_child_of(facet, "requirements") && written == cardinality).then_some(facet)
}

fn report_empty(
    parameter: Node,
    content: Node,
    message: &str,
    shape: &Shape,
    context: &mut Context,
) {
    let finding = context.report(content.name_span(), message);
    let title = titles::remove_element(shape.name);
    let removal = edits::remove(parameter);

    let is_empty_text = content.name() == "simpleValue" && content.text().is_empty();
    if shape.name == "predefinedType" && is_empty_text {
        finding.only_warn().fix(Safe, title, [removal]);
        return;
    }
    finding.voids();
    if shape.name == "value"
        && let Some(facet) = requirement_around(parameter, Cardinality::Prohibited)
    {
        // "Must not be empty" asks for a value. With only `<value>` gone, it would ban every value.
        let make_required = edits::set_attribute(facet, "cardinality", "required");
        let changes = [make_required, removal.clone()];
        finding.fix(Choice, titles::REQUIRE_VALUE, changes);
        finding.fix(Choice, titles::PROHIBIT_WITH_ANY_VALUE, [removal]);
    } else if matches!(shape.name, "predefinedType" | "value") {
        finding.fix(Choice, title, [removal]);
    }
}

fn report_empty_parts(parameter: Node, content: Node, shape: &Shape, context: &mut Context) {
    for part in parts(content).filter(|&part| is_empty_part(part)) {
        let finding = context.report(part.name_span(), sentences::EMPTY_TEXT);
        finding.only_warn();
        if shape.name == "value" && requirement_around(parameter, Cardinality::Required).is_some() {
            finding.advise(sentences::HOW_TO_ALLOW_NONE);
        }
        finding.fix(Choice, titles::REMOVE_IT, [edits::remove(part)]);
    }
}
