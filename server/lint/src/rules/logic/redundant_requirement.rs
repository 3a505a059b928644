use crate::logic::implies;
use crate::rules::prelude::*;

rule! {
    /// The applicability already guarantees a requirement.
    ///
    /// Elements that lack it are not selected, so it can never fail. To demand only that such elements exist, a
    /// required specification needs no requirements.
    "redundant-requirement", Warning, Facet(check), r#"
    <applicability>
      <entity><name><simpleValue>IFCSLAB</simpleValue></name></entity>
      [-<material/>-]
    </applicability>
    <requirements><material/></requirements>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let selectors = scope
        .specification
        .applicability
        .iter()
        .filter(|_| facet.is_requirement && facet.cardinality != Cardinality::Prohibited);
    if let Some(selector) = selectors.take(super::COMPARED).find(|selector| implies(selector, facet, scope)) {
        let removal = edits::remove(cx.tree.node(facet.node));
        let finding =
            cx.report(facet.head, "this can never fail: the applicability selects only elements that meet it");
        finding.fix(Choice, "Remove the requirement", [removal]).related =
            Some((selector.head, "this facet guarantees it"));
    }
}
