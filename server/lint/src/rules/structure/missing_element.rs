//! Reports that an element lacks a child that IDS requires.

use super::forms;
use crate::rules::file::draft_syntax;
use crate::rules::prelude::*;
use crate::sentences::structure as sentences;

pub static RULE: Rule = Rule {
    code: "missing-element",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/structure/missing-element.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    if has_stray_part(node, shape) {
        return;
    }
    let names = || named_children(node, shape).map(|(_, name)| name);
    if shape.is_parameter() && names().next().is_none() && !has_text(node) {
        report_missing_value(node, shape, context);
    }
    for child in shape.children().iter().filter(|child| child.is_required) {
        let is_there = names().any(|name| name == child.shape.name);
        if !is_there && !is_in_tag(child.shape.name, node, shape) {
            report_missing_child(node, shape, child.shape, context);
        }
    }
}

/// Whether another rule reports something here that is likely the missing child, wrongly written.
fn has_stray_part(node: Node, shape: &Shape) -> bool {
    let names = || named_children(node, shape).map(|(_, name)| name);
    let has_draft_whole =
        draft_syntax::owns_attribute(node, shape, "entity") && node.attribute("entity").is_some();
    let has_bare_value = shape.is_facet() && names().next().is_none() && has_text(node);
    let has_unknown_child = names().any(|name| shape.rank(name).is_none() && name != "url");
    let has_value_in_tag = shape.is_parameter() && is_in_tag("simpleValue", node, shape);
    has_draft_whole || has_bare_value || has_unknown_child || has_value_in_tag
}

/// Whether a child is written as an XML attribute.
fn is_in_tag(child_name: &str, node: Node, shape: &Shape) -> bool {
    node.attributes()
        .filter_map(|attribute| forms::element_for(attribute, shape))
        .any(|meant| meant.name == child_name)
}

fn report_missing_value(parameter: Node, shape: &Shape, context: &mut Context) {
    let addition = edits::insert_child(parameter, &Xml::simple(""), context.dialect);
    let message = sentences::missing_value(shape.name);
    let finding = context.report(parameter.name_span(), message).voids();
    finding.fix(Choice, titles::ADD_SIMPLE_VALUE, [addition]);
    if matches!(shape.name, "predefinedType" | "value") {
        let removal = edits::remove(parameter);
        finding.fix(Unsafe, titles::remove_element(shape.name), [removal]);
    }
}

fn report_missing_child(node: Node, shape: &Shape, missing: &Shape, context: &mut Context) {
    let name = missing.name;
    let addition = [edits::insert_child(
        node,
        &blank_element(missing),
        context.dialect,
    )];
    let message = sentences::missing_element(shape.name, name);
    let finding = context.report(node.name_span(), message);
    match name {
        "system" => {
            finding.in_draft(Upgraded);
            finding.fix(Safe, titles::ALLOW_ANY_SYSTEM, addition);
        }
        "title" | "info" => {
            finding.voids().in_draft(Upgraded);
            finding.fix(Safe, titles::add_element(name), addition);
        }
        _ => {
            finding.voids();
            finding.fix(Choice, titles::add_element(name), addition);
        }
    }
}

/// An element of this shape that says as little as it can.
fn blank_element(shape: &Shape) -> Xml {
    let name = shape.name;
    match name {
        "system" => Xml::new(name).child(Xml::pattern(".*")),
        "title" => Xml::new(name).text(""),
        "info" => Xml::new(name).child(Xml::new("title").text("")),
        _ if shape.is_parameter() => Xml::parameter(name, ""),
        _ => Xml::new(name),
    }
}
