//! Reports that a measure is typed with its unit.

use std::cell::LazyCell;

use super::measures::{is_difference, with_unit};
use crate::rules::parameters::amounts;
use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "value-with-unit",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/values/value-with-unit.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(value) = facet.value() else { return };
    let tree = context.tree;
    let facet_unit = LazyCell::new(|| scope.unit(facet));
    let is_number_or_boolean = LazyCell::new(|| scope.is_number_or_boolean(value, facet));
    for (index, literal) in amounts(value).enumerate() {
        let Some((number, si_unit)) = with_unit(literal, || *facet_unit) else {
            continue;
        };
        let is_range_end = index >= value.options.len();
        let voids = is_range_end || *is_number_or_boolean;
        // `5 °C` is 278.15 K as a temperature, but 5 K as a difference.
        let is_ambiguous =
            may_have_thousands_dot(&literal.text) || (si_unit == "K" && is_difference(facet));
        let safety = if is_ambiguous {
            Choice
        } else {
            Safety::safe_if(voids)
        };
        let number = lexical::write_number(number);
        context
            .report(literal.span, sentences::takes_bare_number(&number, si_unit))
            .voids_if(voids)
            .rewrite(safety, tree, literal, &number);
    }
}

/// Whether a text reads like `1.200 mm`, which may be twelve hundred millimetres.
fn may_have_thousands_dot(text: &str) -> bool {
    let Some((_, after_dot)) = text.split_once('.') else {
        return false;
    };
    let digit_count = after_dot.bytes().take_while(u8::is_ascii_digit).count();
    digit_count == 3 && !text.trim().starts_with("0.")
}
