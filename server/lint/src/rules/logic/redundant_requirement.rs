//! Reports that the applicability already guarantees a requirement.

use crate::logic::{MAX_COMPARED_FACETS, implies, subject};
use crate::rules::ban::remove_unless_ban;
use crate::rules::prelude::*;
use crate::sentences::logic as sentences;

pub static RULE: Rule = Rule {
    code: "redundant-requirement",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/logic/redundant-requirement.md"),
};

pub(crate) const CHECK: Check = Check::Specification(check);

fn check(scope: &Scope, context: &mut Context) {
    let specification = scope.specification;
    let selectors: Vec<_> = specification
        .applicability
        .iter()
        .take(MAX_COMPARED_FACETS)
        .map(|selector| (subject(selector), selector))
        .collect();
    for requirement in &specification.requirements {
        if requirement.cardinality == Cardinality::Prohibited {
            continue;
        }
        let own_subject = subject(requirement);
        for &(selector_subject, selector) in &selectors {
            if selector_subject == own_subject && implies(selector, requirement, scope) {
                report(requirement, selector, scope, context);
                break;
            }
        }
    }
}

/// `selector` is the facet of the applicability that guarantees the requirement.
fn report(requirement: &Facet, selector: &Facet, scope: &Scope, context: &mut Context) {
    let tree = context.tree;
    let finding = context.report(requirement.head, sentences::REDUNDANT_REQUIREMENT);
    finding.relate(selector.head, sentences::GUARANTEEING_FACET);
    // The author mostly wants the elements that lack it to fail, so that fix comes first.
    if selector.as_entity().is_none() && scope.specification.applicability.len() > 1 {
        let widening = remove_unless_ban(tree.node(selector.node), selector, scope);
        finding.fix(Choice, titles::WIDEN_APPLICABILITY, widening);
    }
    let removal = edits::remove(tree.node(requirement.node));
    finding.fix(Choice, titles::REMOVE_REQUIREMENT, [removal]);
}
