use crate::rules::prelude::*;

rule! {
    /// A prohibited specification has requirements.
    ///
    /// It already fails for every element that it selects, so there is nothing left to require of them.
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
        && let Some((applicability, requirements)) = node.child("applicability").zip(node.child("requirements"))
    {
        cx.report(requirements.name_span(), "a prohibited specification cannot have requirements")
            .voids()
            .fix(Choice, "Remove the requirements", [edits::remove(requirements)])
            .fix(Choice, "Make the specification optional", edits::set_occurs(applicability, Cardinality::Optional));
    }
}
