//! Reports that no element can meet two requirements at once.

use rustc_hash::FxHashMap;

use crate::logic::{MAX_COMPARED_FACETS, contradict, subject};
use crate::rules::prelude::*;
use crate::sentences::logic as sentences;

pub static RULE: Rule = Rule {
    code: "contradiction",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/logic/contradiction.md"),
};

pub(crate) const CHECK: Check = Check::Specification(check);

fn check(scope: &Scope, context: &mut Context) {
    let mut by_subject = FxHashMap::<_, Vec<&Facet>>::default();
    for facet in scope.specification.facets() {
        let earlier_facets = by_subject.entry(subject(facet)).or_default();
        let mut candidates = earlier_facets.iter().take(MAX_COMPARED_FACETS);
        if let Some(rival) = candidates.find(|earlier| contradict(earlier, facet, scope)) {
            let message = if rival.is_requirement {
                sentences::CONTRADICTS_REQUIREMENT
            } else {
                sentences::CONTRADICTS_APPLICABILITY
            };
            let finding = context.report(facet.head, message);
            finding.relate(rival.head, sentences::OTHER_DEMAND);
        }
        earlier_facets.push(facet);
    }
}

/// The finding for a demand that contradicts one in the specification named `rival_name`.
pub(crate) fn between_specifications(span: Span, rival_name: &str, rival_span: Span) -> Finding {
    let message = sentences::contradicts_specification(rival_name);
    let mut finding = Finding::new(&RULE, span, message);
    finding.relate(rival_span, sentences::OTHER_DEMAND);
    finding
}
