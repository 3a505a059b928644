//! Reports that a tag lacks an attribute that IDS requires.

use super::forms;
use crate::rules::prelude::*;
use crate::sentences::structure as sentences;

pub static RULE: Rule = Rule {
    code: "missing-xml-attribute",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/structure/missing-xml-attribute.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    for wanted in shape.attributes {
        let is_missing = wanted.is_required && node.attribute(wanted.name).is_none();
        if is_missing && !is_between_tags(wanted.name, node, shape) {
            let message = sentences::missing_attribute(shape.name, wanted.name);
            let finding = context.report(node.name_span(), message);
            finding.voids_if(shape.is_xs);
            offer_values(finding, node, wanted.name);
        }
    }
}

/// Whether an attribute is written as a child or as text, which other rules report.
fn is_between_tags(name: &str, node: Node, shape: &Shape) -> bool {
    let is_child = node
        .elements()
        .any(|child| forms::attribute_for(child, shape) == Some(name));
    is_child || (shape.is_xs && has_text(node))
}

fn offer_values(finding: &mut Finding, node: Node, name: &str) {
    let set = |value: &str| [edits::set_attribute(node, name, value)];
    match name {
        "ifcVersion" => {
            for version in Version::ALL {
                finding.fix(Choice, titles::write_for(version), set(version.name()));
            }
            let all_versions = Version::ALL.map(Version::name).join(" ");
            finding.fix(Unsafe, titles::WRITE_FOR_ALL_VERSIONS, set(&all_versions));
        }
        "name" => {
            finding.in_draft(Upgraded);
            finding.fix(Safe, titles::ADD_NAME, set(sentences::UNNAMED));
        }
        _ => {
            finding.fix(Choice, titles::add(name), set(""));
        }
    }
}
