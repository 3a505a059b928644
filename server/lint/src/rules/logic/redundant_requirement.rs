use crate::logic::{implies, subject};
use crate::rules::prelude::*;

rule! {
    /// The applicability already guarantees a requirement.
    ///
    /// Elements that lack it are not selected, so it can never fail. To demand only that such elements exist, a
    /// required specification needs no requirements.
    "redundant-requirement", Warning, Specification(check), r#"
    <applicability>
      <entity><name><simpleValue>IFCSLAB</simpleValue></name></entity>
      [-<material/>-]
    </applicability>
    <requirements><material/></requirements>
    "#
}

fn check(scope: &Scope, cx: &mut Context) {
    let selectors = scope.specification.applicability.iter().take(super::COMPARED);
    let selectors: Vec<_> = selectors.map(|selector| (subject(selector), selector)).collect();
    for facet in scope.specification.requirements.iter().filter(|facet| facet.cardinality != Cardinality::Prohibited) {
        let about = subject(facet);
        if let Some((_, selector)) =
            selectors.iter().find(|(its, selector)| *its == about && implies(selector, facet, scope))
        {
            let removal = edits::remove(cx.tree.node(facet.node));
            let finding =
                cx.report(facet.head, "this can never fail: the applicability selects only elements that meet it");
            finding.fix(Choice, "Remove the requirement", [removal]).related =
                Some((selector.head, "this facet guarantees it"));
        }
    }
}
