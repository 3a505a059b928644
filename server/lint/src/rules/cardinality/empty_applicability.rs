use crate::rules::prelude::*;

rule! {
    /// The applicability has no facet.
    ///
    /// Checkers disagree on whether that selects everything or nothing.
    "empty-applicability", Error, Element(check), r#"
    <applicability>{+<entity><name><simpleValue>IFCSLAB</simpleValue></name></entity>+}</applicability>
    "#
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    if shape.name == "applicability" && node.elements().next().is_none() {
        let entity = edits::insert_child(
            node,
            &Xml::new("entity").child(Xml::parameter("name", "")),
            cx.dialect,
        );
        cx.report(
            node.name_span(),
            "the applicability needs at least one facet",
        )
        .voids()
        .fix(Choice, "Add an entity facet", [entity]);
    }
}
