//! Reports that a `simpleValue` holds what looks like a list.

use crate::rules::mistaken_values::listed_items;
use crate::rules::parameters::is_schema_name;
use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "list-in-simple-value",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/values/list-in-simple-value.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(items) = listed_items(value) else {
        return;
    };
    let bases = scope.bases(value, facet);
    let base = bases.first().copied().unwrap_or(Base::String);
    let enumeration = Xml::enumeration(base, items);
    let edit = edits::replace(context.tree.node(value.node), &enumeration, context.dialect);
    let finding = context.report(value.span, sentences::LIST_IN_SIMPLE_VALUE);
    finding.fix(Unsafe, titles::MAKE_ENUMERATION, [edit]);

    // Only a free text can really have such a value.
    let is_name = is_schema_name(value, facet);
    if base != Base::String || is_name {
        finding.level = Severity::Error;
        finding.voids_if(is_name || scope.is_number_or_boolean(value, facet));
    }
}
