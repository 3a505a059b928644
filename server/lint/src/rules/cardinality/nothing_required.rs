use crate::rules::prelude::*;

rule! {
    /// An optional specification has no requirements.
    ///
    /// Every model passes it. A required one with no requirements is fine: it demands that such elements exist.
    "nothing-required", Warning, Specification(check), r#"
    <applicability minOccurs="0" maxOccurs="unbounded">
      <entity><name><simpleValue>IFCSLAB</simpleValue></name></entity>
    </applicability>
    <requirements>{+<material/>+}</requirements>
    "#
}

fn check(scope: &Scope, cx: &mut Context) {
    let (specification, node) = (scope.specification, scope.specification.node());
    let requirements = node.child("requirements");
    if specification.cardinality == Cardinality::Optional
        && requirements.is_none_or(|each| each.elements().next().is_none())
    {
        let required = node
            .child("applicability")
            .into_iter()
            .flat_map(|each| edits::set_occurs(each, Cardinality::Required));
        let span = requirements.map_or(specification.head(), Node::name_span);
        cx.report(
            span,
            "this specification is optional and has no requirements, so every model passes it",
        )
        .fix(Choice, "Require that such elements exist", required);
    }
}
