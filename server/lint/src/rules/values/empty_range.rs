//! Reports that the lower limit of a range or a length lies above the upper one.

use ids_spec::{Bound, Limit};

use crate::logic::exclude_each_other;
use crate::rules::parameters::MAX_PARTS;
use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "empty-range",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/values/empty-range.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, _: &Facet, _: &Scope, context: &mut Context) {
    let Some((lower, upper)) = crossed_bounds(value) else {
        return;
    };
    let tree = context.tree;
    let finding = context.report(lower.literal.span, sentences::empty_range(value));
    if lower.magnitude() == upper.magnitude() || lower.limit == upper.limit {
        return;
    }
    let swap = [
        edits::set_literal(tree, &lower.literal, &upper.literal.text),
        edits::set_literal(tree, &upper.literal, &lower.literal.text),
    ];
    // For numbers, "at least 10, at most 5" may be meant as all but those between.
    let safety = Safety::likely_if(lower.limit.is_length());
    finding.fix(safety, titles::SWAP_LIMITS, swap);
}

/// A lower and an upper bound that leave nothing between them.
fn crossed_bounds(value: &Value) -> Option<(&Bound, &Bound)> {
    for lower in value.bounds.iter().take(MAX_PARTS) {
        for upper in value.bounds.iter().take(MAX_PARTS) {
            if are_opposite_ends(lower.limit, upper.limit) && exclude_each_other(lower, upper) {
                return Some((lower, upper));
            }
        }
    }
    None
}

fn are_opposite_ends(lower: Limit, upper: Limit) -> bool {
    match (lower, upper) {
        (Limit::MinLength | Limit::Length, Limit::MaxLength | Limit::Length) => true,
        _ => lower.is_lower() && upper.is_upper(),
    }
}
