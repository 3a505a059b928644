//! Reports that an optional attribute, material or classification has no value.

use super::idle_facet;
use crate::rules::prelude::*;
use crate::sentences::cardinality as sentences;

pub static RULE: Rule = Rule {
    code: "optional-without-value",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/cardinality/optional-without-value.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, _: &Scope, context: &mut Context) {
    let takes_value = matches!(
        facet.kind,
        FacetKind::Attribute(_) | FacetKind::Material(_) | FacetKind::Classification(_)
    );
    if !takes_value || facet.cardinality != Cardinality::Optional || facet.value().is_some() {
        return;
    }
    let node = context.tree.node(facet.node);
    let make_required = edits::set_attribute(node, "cardinality", "required");
    let add_value = edits::insert_child(node, &Xml::parameter("value", ""), context.dialect);
    let message = sentences::optional_without_value(facet.tag());
    idle_facet::report(node, &message, context)
        .fix(Choice, titles::MAKE_REQUIRED, [make_required])
        .fix(Choice, titles::ADD_VALUE, [add_value])
        .fix(Choice, titles::REMOVE_FACET, [edits::remove(node)]);
}
