//! Reports that a value is not written as its type needs.

use std::cell::LazyCell;

use ids_spec::{Bound, Limit};

use super::measures::with_unit;
use crate::rules::mistaken_values::looks_like_list;
use crate::rules::parameters::filled_options;
use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "invalid-value",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/values/invalid-value.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

/// Below this, a floating-point number holds every whole number exactly.
const LARGEST_EXACT: f64 = 1e15;

/// A literal that is not valid, with what decides how grave that is.
struct Fault<'a> {
    literal: &'a Literal,
    base: Base,
    /// Whether the model's value surely has this base, so that another spelling matches the same.
    is_typed: bool,
    /// Whether the literal leaves the specification with no meaning.
    voids: bool,
}

fn check(value: &Value, facet: &Facet, scope: &Scope, context: &mut Context) {
    let mut bases = scope.bases(value, facet);
    let lacks_data_type = facet
        .as_property()
        .is_some_and(|property| property.data_type.is_none());
    let is_typed = !bases.is_empty() && !lacks_data_type;
    if bases.is_empty() {
        bases.extend(value.declared_base());
    }
    let si_unit = LazyCell::new(|| scope.unit(facet));
    let is_number_or_boolean = LazyCell::new(|| scope.is_number_or_boolean(value, facet));
    // A number with a unit has its own rule, and so has a list.
    let has_unit = |literal| with_unit(literal, || *si_unit).is_some();

    for literal in filled_options(value) {
        if let Some(base) = missed_base(literal, &bases)
            && !has_unit(literal)
            && !looks_like_list(value)
        {
            let voids = is_unreadable(literal, &bases) && *is_number_or_boolean;
            report(
                &Fault {
                    literal,
                    base,
                    is_typed,
                    voids,
                },
                context,
            );
        }
    }

    bases.retain(|base| !matches!(base, Base::String | Base::Boolean | Base::Logical));
    for bound in &value.bounds {
        if !bound.limit.is_range() {
            check_count(bound, context);
        } else if !has_unit(&bound.literal) {
            check_range_end(bound, &bases, context);
        }
    }
}

/// The first of the bases, if a literal is valid in none of them.
fn missed_base(literal: &Literal, bases: &[Base]) -> Option<Base> {
    let is_valid_in = |&base: &Base| lexical::is_valid(&literal.text, base);
    if bases.iter().any(is_valid_in) {
        return None;
    }
    bases.first().copied()
}

/// Whether not even a lenient reading makes a boolean or a number of a literal.
fn is_unreadable(literal: &Literal, bases: &[Base]) -> bool {
    match bases {
        [Base::Boolean] => lexical::boolean(&literal.text).is_none(),
        _ => literal.number.is_none(),
    }
}

/// Checks a length or a number of digits.
fn check_count(bound: &Bound, context: &mut Context) {
    let least = match bound.limit {
        Limit::TotalDigits => 1.0,
        _ => 0.0,
    };
    if bound.literal.number.is_some_and(|count| count < least) {
        let message = sentences::count_too_small(bound.limit.tag());
        context.report(bound.literal.span, message).voids();
    } else {
        check_bound(bound, &[Base::Integer], context);
    }
}

/// `ordered_bases` are those of the value's bases that can have a range.
fn check_range_end(bound: &Bound, ordered_bases: &[Base], context: &mut Context) {
    if ordered_bases.is_empty() && bound.magnitude().is_none() {
        check_bound(bound, &[Base::Double], context);
    } else {
        check_bound(bound, ordered_bases, context);
    }
}

fn check_bound(bound: &Bound, bases: &[Base], context: &mut Context) {
    if let Some(base) = missed_base(&bound.literal, bases) {
        let fault = Fault {
            literal: &bound.literal,
            base,
            is_typed: true,
            voids: bound.magnitude().is_none(),
        };
        report(&fault, context);
    }
}

fn report(fault: &Fault, context: &mut Context) {
    let tree = context.tree;
    let literal = fault.literal;
    let message = sentences::invalid_value(literal.text.trim(), fault.base);
    let finding = context.report(literal.span, message).voids_if(fault.voids);
    match (fault.base, literal.number) {
        (Base::Boolean | Base::Logical, _) => offer_boolean(finding, fault, tree),
        (Base::Integer, Some(number)) if number.fract() == 0.0 && number.abs() < LARGEST_EXACT => {
            let safety = Safety::safe_if(fault.is_typed);
            finding.rewrite(safety, tree, literal, &format!("{number:.0}"));
        }
        (Base::Integer | Base::Double, None) => offer_without_comma(finding, fault, tree),
        _ => {}
    }
}

fn offer_boolean(finding: &mut Finding, fault: &Fault, tree: &Tree) {
    let literal = fault.literal;
    if let Some(meant) = lexical::boolean(&literal.text) {
        if fault.is_typed {
            finding.in_draft(Upgraded);
        }
        let safety = Safety::safe_if(fault.is_typed);
        finding.rewrite(safety, tree, literal, &meant.to_string());
        return;
    }
    let meant = match &*similar::fold(literal.text.trim()) {
        "yes" | "t" => Some("true"),
        "no" | "f" => Some("false"),
        _ => None,
    };
    // IDS gives a logical the base of a text, so any text is valid there, though it never matches.
    finding.only_warn_if(fault.base == Base::Logical);
    finding.suggest(tree, literal, meant);
}

fn offer_without_comma(finding: &mut Finding, fault: &Fault, tree: &Tree) {
    let text = fault.literal.text.trim();
    let mut offer = |safety, meant: String| {
        if lexical::is_valid(&meant, fault.base) {
            finding.rewrite(safety, tree, fault.literal, &meant);
        }
    };
    // `1,500` may be one and a half, or fifteen hundred.
    let is_ambiguous = text
        .split_once(',')
        .is_some_and(|(whole, decimals)| decimals.len() == 3 && whole != "0");
    if is_ambiguous {
        offer(Choice, text.replace(',', "."));
        offer(Choice, text.replace(',', ""));
    } else {
        offer(Safety::safe_if(fault.voids), text.replace(',', "."));
    }
}
