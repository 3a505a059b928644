//! Reports that a property facet gives a `value` but no `dataType`.

use super::{banned_value, data_types};
use crate::rules::prelude::*;
use crate::sentences::cardinality as sentences;

pub static RULE: Rule = Rule {
    code: "value-without-datatype",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/cardinality/value-without-datatype.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(property) = facet.as_property() else {
        return;
    };
    if property.data_type.is_some() {
        return;
    }
    let node = context.tree.node(facet.node);
    let Some(value) = node.child("value") else {
        return;
    };
    if facet.cardinality == Cardinality::Prohibited {
        banned_value::report(value.name_span(), value, None, facet, scope, context);
        return;
    }
    let finding = context.report(value.name_span(), sentences::VALUE_WITHOUT_DATA_TYPE);
    finding.in_draft(Deferred);
    data_types::offer(finding, node, property, scope);
}
