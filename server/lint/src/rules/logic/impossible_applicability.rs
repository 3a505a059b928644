//! Reports that no class can match all facets of the applicability.

use ids_schema::ClassSet;

use crate::carriers::{carriers, never_meet};
use crate::rules::ban::remove_unless_ban;
use crate::rules::prelude::*;
use crate::sentences::logic as sentences;

pub static RULE: Rule = Rule {
    code: "impossible-applicability",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/logic/impossible-applicability.md"),
};

pub(crate) const CHECK: Check = Check::Specification(check);

fn check(scope: &Scope, context: &mut Context) {
    for version in scope.versions() {
        if let Some((facet, classes)) = emptying_facet(scope, version) {
            let removal = remove_unless_ban(context.tree.node(facet.node), facet, scope);
            let message = sentences::impossible_applicability(classes, facet, version);
            let finding = context.report(facet.head, message);
            finding.fix(Choice, titles::REMOVE_FACET, removal);
            return;
        }
    }
}

/// The first facet that leaves no class to select, with the classes that were left before it.
fn emptying_facet<'a>(scope: &Scope<'a>, version: Version) -> Option<(&'a Facet, ClassSet)> {
    let named_classes = scope.specification.classes(version);
    let names_class = scope.names_class();
    let mut remaining = named_classes.unwrap_or_else(|| version.schema().all_classes());
    for facet in &scope.specification.applicability {
        // Unknown classes, and attributes that the named class lacks, have their own rules.
        if facet.as_entity().is_some() || (names_class && facet.as_attribute().is_some()) {
            continue;
        }
        let able = carriers(facet, version);
        if never_meet(remaining, able) {
            return Some((facet, remaining));
        }
        remaining = remaining & able;
    }
    None
}
