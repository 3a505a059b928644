//! Reports that a prohibited property has a `dataType`.

use super::banned_value;
use crate::rules::prelude::*;
use crate::sentences::cardinality as sentences;

pub static RULE: Rule = Rule {
    code: "prohibited-with-datatype",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/cardinality/prohibited-with-datatype.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(property) = facet.as_property() else {
        return;
    };
    let Some(data_type) = &property.data_type else {
        return;
    };
    if facet.cardinality != Cardinality::Prohibited {
        return;
    }
    let node = context.tree.node(facet.node);
    let removal = edits::remove_attribute(node, "dataType");
    if let Some(value) = node.child("value") {
        banned_value::report(data_type.span, value, removal, facet, scope, context);
        return;
    }
    let make_optional = edits::set_attribute(node, "cardinality", "optional");
    context
        .report(data_type.span, sentences::PROHIBITED_WITH_DATA_TYPE)
        .in_draft(Deferred)
        .fix(Unsafe, titles::PROHIBIT_PROPERTY, removal)
        .fix(Choice, titles::MAKE_OPTIONAL, [make_optional]);
}
