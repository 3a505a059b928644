//! Reports that an optional specification has no requirements.

use crate::rules::prelude::*;
use crate::sentences::cardinality as sentences;

pub static RULE: Rule = Rule {
    code: "nothing-required",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/cardinality/nothing-required.md"),
};

pub(crate) const CHECK: Check = Check::Specification(check);

fn check(scope: &Scope, context: &mut Context) {
    let specification = scope.specification;
    let requirements = specification.node().child("requirements");
    if specification.cardinality != Cardinality::Optional || requirements.is_some_and(has_elements)
    {
        return;
    }
    let span = requirements.map_or(specification.head(), Node::name_span);
    let finding = context.report(span, sentences::NOTHING_REQUIRED);
    if let Some(applicability) = specification.node().child("applicability") {
        let make_required = edits::set_occurs(applicability, Cardinality::Required);
        finding.fix(Choice, titles::REQUIRE_EXISTENCE, make_required);
    }
}
