//! Reports the parts of an XML Schema restriction that IDS leaves out.

use std::cell::LazyCell;

use super::restriction_facet::misfits;
use crate::logic::part_count;
use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "unsupported-restriction",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/values/unsupported-restriction.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, facet: &Facet, scope: &Scope, context: &mut Context) {
    if value.is_simple {
        return;
    }
    // A limit on the digits of a text has its own rule.
    let misfits = LazyCell::new(|| misfits(value, &scope.bases(value, facet)));
    let is_misfit = |tag| misfits.iter().any(|&(_, misfit_tag)| misfit_tag == tag);
    for part in context.tree.node(value.node).elements() {
        let tag = part.name();
        // A limit on digits is one of the value's parts, but `whiteSpace` is not.
        let (message, has_other_parts) = match tag {
            "whiteSpace" => (sentences::left_out_and_ignored(tag), part_count(value) > 0),
            "totalDigits" | "fractionDigits" if !is_misfit(tag) => {
                (sentences::left_out_and_enforced(tag), part_count(value) > 1)
            }
            _ => continue,
        };
        let finding = context.report(part.name_span(), message);
        if has_other_parts {
            finding.fix(Choice, titles::REMOVE_IT, [edits::remove(part)]);
        }
    }
}
