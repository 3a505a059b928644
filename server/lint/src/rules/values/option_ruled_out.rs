//! Reports that a value of an enumeration does not match the pattern or the limits of its own
//! restriction.

use crate::logic::readings;
use crate::rules::parameters::MAX_PARTS;
use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "option-ruled-out",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/values/option-ruled-out.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, _: &Facet, _: &Scope, context: &mut Context) {
    if !can_be_judged(value) {
        return;
    }
    let tree = context.tree;
    for option in &value.options {
        if readings(option).any(|reading| value.allows(&reading)) {
            continue;
        }
        let finding = context.report(option.span, sentences::option_ruled_out(&option.text));
        // With no list left, the restriction would allow all that its pattern or limits do.
        if value.options.len() > 1 {
            let removal = edits::remove(tree.node(option.node));
            finding.fix(Choice, titles::REMOVE_THIS_VALUE, [removal]);
        }
    }
}

/// Whether the patterns and limits are few, and each has a meaning.
fn can_be_judged(value: &Value) -> bool {
    value.patterns.len() + value.bounds.len() <= MAX_PARTS
        && value
            .patterns
            .iter()
            .all(|(_, pattern)| pattern.error().is_none())
        && value.bounds.iter().all(|bound| bound.magnitude().is_some())
}
