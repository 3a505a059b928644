//! Reports that the applicability has no facet.

use crate::rules::prelude::*;
use crate::sentences::cardinality as sentences;

pub static RULE: Rule = Rule {
    code: "empty-applicability",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/cardinality/empty-applicability.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    if shape.name != "applicability" || has_elements(node) {
        return;
    }
    let entity = Xml::new("entity").child(Xml::parameter("name", ""));
    let addition = edits::insert_child(node, &entity, context.dialect);
    context
        .report(node.name_span(), sentences::EMPTY_APPLICABILITY)
        .voids()
        .fix(Choice, titles::ADD_ENTITY_FACET, [addition]);
}
