use crate::rules::prelude::*;

rule! {
    /// A prohibited specification has requirements.
    ///
    /// It already fails for every element that it selects, so there is nothing left to require of them. To ban only
    /// the elements that have something, move that facet to the applicability.
    "prohibited-with-requirements", Error, Specification(check), r#"
    <applicability minOccurs="0" maxOccurs="0">
      <entity><name><simpleValue>IFCBUILDINGELEMENTPROXY</simpleValue></name></entity>
    </applicability>
    [-<requirements><material/></requirements>-]
    "#
}

fn check(scope: &Scope, cx: &mut Context) {
    let (specification, node) = (scope.specification, scope.specification.node());
    if specification.cardinality == Cardinality::Prohibited
        && !specification.requirements.is_empty()
        && let Some((applicability, requirements)) =
            node.child("applicability").zip(node.child("requirements"))
    {
        let all_are = |cardinality| {
            specification
                .requirements
                .iter()
                .all(|facet| facet.cardinality == cardinality)
        };
        let narrowed =
            ban::in_place(specification, cx.dialect).filter(|_| all_are(Cardinality::Required));
        // With any other requirement, an optional specification would demand what was to be banned.
        let optional = all_are(Cardinality::Prohibited)
            .then(|| edits::set_occurs(applicability, Cardinality::Optional));
        cx.report(
            requirements.name_span(),
            "a prohibited specification cannot have requirements",
        )
        .voids()
        .fix(
            Choice,
            "Prohibit only the elements that meet the requirements",
            narrowed.unwrap_or_default(),
        )
        .fix(
            Choice,
            "Make the specification optional",
            optional.unwrap_or_default(),
        )
        .fix(
            Choice,
            "Remove the requirements, and prohibit every selected element",
            [edits::remove(requirements)],
        );
    }
}
