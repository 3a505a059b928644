//! Reports that the same facet stands twice in the applicability or in the requirements.

use rustc_hash::FxHashMap;

use crate::logic::fingerprint;
use crate::rules::prelude::*;
use crate::sentences::logic as sentences;

pub static RULE: Rule = Rule {
    code: "repeated-facet",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/logic/repeated-facet.md"),
};

pub(crate) const CHECK: Check = Check::Specification(check);

fn check(scope: &Scope, context: &mut Context) {
    let mut first_places = FxHashMap::default();
    for facet in scope.specification.facets() {
        // Facets that are not filled in yet all look alike.
        if facet.parameters().any(Value::is_blank) {
            continue;
        }
        let content = fingerprint((&facet.kind, facet.cardinality, facet.is_requirement));
        let first_place = *first_places.entry(content).or_insert(facet.head);
        if first_place != facet.head {
            let removal = edits::remove(context.tree.node(facet.node));
            context
                .report(facet.head, sentences::REPEATED_FACET)
                .relate(first_place, sentences::FIRST_ONE)
                .fix(Choice, titles::REMOVE_REPEAT, [removal]);
        }
    }
}
