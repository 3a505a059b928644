//! Reports that a prohibited specification has requirements.

use crate::rules::ban;
use crate::rules::prelude::*;
use crate::sentences::cardinality as sentences;

pub static RULE: Rule = Rule {
    code: "prohibited-with-requirements",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/cardinality/prohibited-with-requirements.md"),
};

pub(crate) const CHECK: Check = Check::Specification(check);

fn check(scope: &Scope, context: &mut Context) {
    let specification = scope.specification;
    let facets = &specification.requirements;
    if specification.cardinality != Cardinality::Prohibited || facets.is_empty() {
        return;
    }
    let node = specification.node();
    let Some(applicability) = node.child("applicability") else {
        return;
    };
    let Some(requirements) = node.child("requirements") else {
        return;
    };

    let dialect = context.dialect;
    let message = sentences::PROHIBITED_WITH_REQUIREMENTS;
    let finding = context.report(requirements.name_span(), message).voids();
    let all_are = |cardinality| facets.iter().all(|facet| facet.cardinality == cardinality);
    if all_are(Cardinality::Required)
        && let Some(narrowing) = ban::prohibit_in_place(specification, dialect)
    {
        finding.fix(Choice, titles::PROHIBIT_ONLY_MATCHING, narrowing);
    }
    // With any other requirement, an optional specification would demand what was to be banned.
    if all_are(Cardinality::Prohibited) {
        finding.fix(
            Choice,
            titles::make_specification(Cardinality::Optional),
            edits::set_occurs(applicability, Cardinality::Optional),
        );
    }
    let removal = edits::remove(requirements);
    finding.fix(Choice, titles::PROHIBIT_ALL_SELECTED, [removal]);
}
