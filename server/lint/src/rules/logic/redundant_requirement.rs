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
    let selectors = scope
        .specification
        .applicability
        .iter()
        .take(super::COMPARED);
    let selectors: Vec<_> = selectors
        .map(|selector| (subject(selector), selector))
        .collect();
    for facet in scope
        .specification
        .requirements
        .iter()
        .filter(|facet| facet.cardinality != Cardinality::Prohibited)
    {
        let about = subject(facet);
        if let Some((_, selector)) = selectors
            .iter()
            .find(|(its, selector)| *its == about && implies(selector, facet, scope))
        {
            let tree = cx.tree;
            let removal = edits::remove(tree.node(facet.node));
            let finding = cx.report(
                facet.head,
                "this can never fail: the applicability selects only elements that meet it",
            );
            // The usual intent is that the elements which lack it fail.
            let can_widen =
                selector.as_entity().is_none() && scope.specification.applicability.len() > 1;
            let widening = (can_widen && !is_ban(selector, scope))
                .then(|| edits::remove(tree.node(selector.node)));
            finding.fix(
                Choice,
                "Also check the elements that the applicability's facet leaves out",
                widening,
            );
            finding
                .fix(Choice, "Remove the requirement", [removal])
                .related = Some((selector.head, "this facet guarantees it"));
        }
    }
}
