//! Reports that an optional property has neither a `dataType` nor a value.

use super::{data_types, idle_facet};
use crate::rules::prelude::*;
use crate::sentences::cardinality as sentences;

pub static RULE: Rule = Rule {
    code: "optional-without-datatype",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/cardinality/optional-without-datatype.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(property) = facet.as_property() else {
        return;
    };
    let has_demand = property.data_type.is_some() || property.value.is_some();
    if facet.cardinality != Cardinality::Optional || has_demand {
        return;
    }
    let node = context.tree.node(facet.node);
    let make_required = edits::set_attribute(node, "cardinality", "required");
    let finding = idle_facet::report(node, sentences::OPTIONAL_WITHOUT_DATA_TYPE, context);
    data_types::offer(finding, node, property, scope);
    finding.fix(Choice, titles::MAKE_REQUIRED, [make_required]);
    finding.fix(Choice, titles::REMOVE_FACET, [edits::remove(node)]);
}
