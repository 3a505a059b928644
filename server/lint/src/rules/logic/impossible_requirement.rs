//! Reports that no class that the applicability selects can meet a requirement.

use crate::carriers::{carriers, never_meet};
use crate::rules::prelude::*;
use crate::sentences::logic as sentences;

pub static RULE: Rule = Rule {
    code: "impossible-requirement",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/logic/impossible-requirement.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    if !facet.is_requirement || facet.cardinality != Cardinality::Required {
        return;
    }
    // An attribute that the named class lacks has its own rule.
    if facet.as_attribute().is_some() && scope.names_class() {
        return;
    }
    for version in scope.versions() {
        let selected = scope.selected(version);
        if never_meet(selected, carriers(facet, version)) {
            let removal = edits::remove(context.tree.node(facet.node));
            let message = sentences::impossible_requirement(selected, facet, version);
            let finding = context.report(facet.head, message);
            finding.fix(Choice, titles::REMOVE_FACET, [removal]);
            return;
        }
    }
}
