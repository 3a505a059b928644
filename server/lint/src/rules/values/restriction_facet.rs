//! Reports that a part of a restriction does not suit the kind of value.

use ids_spec::Limit;

use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "restriction-facet",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/values/restriction-facet.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, facet: &Facet, scope: &Scope, context: &mut Context) {
    if value.patterns.is_empty() && value.bounds.is_empty() {
        return;
    }
    let bases = scope.bases(value, facet);
    let Some(&base) = bases.first() else { return };
    for (literal, tag) in misfits(value, &bases) {
        let part = context.tree.node(literal.node);
        let finding = context.report(part.name_span(), sentences::does_not_apply(tag, base));
        if base.is_number() {
            finding.advise(sentences::USE_RANGE_OR_ENUMERATION);
        }
        finding.fix(Choice, titles::REMOVE_IT, [edits::remove(part)]);
    }
}

/// The patterns and limits that suit none of the bases, with their tags.
pub(super) fn misfits<'a>(value: &'a Value, bases: &[Base]) -> Vec<(&'a Literal, &'static str)> {
    let mut misfits = Vec::new();
    if bases.is_empty() {
        return misfits;
    }
    if bases.iter().all(|base| base.is_number()) {
        misfits.extend(value.patterns.iter().map(|(source, _)| (source, "pattern")));
    }
    for bound in &value.bounds {
        if !bases.iter().any(|&base| suits(bound.limit, base)) {
            misfits.push((&bound.literal, bound.limit.tag()));
        }
    }
    misfits
}

fn suits(limit: Limit, base: Base) -> bool {
    let is_truth_value = matches!(base, Base::Boolean | Base::Logical);
    if limit.is_range() {
        base != Base::String && !is_truth_value
    } else if limit.is_length() {
        !base.is_number() && !is_truth_value
    } else {
        base.is_number()
    }
}
