use crate::rules::prelude::*;

rule! {
    /// An optional attribute, material or classification has no value.
    ///
    /// Optional means "if it is there, it must have this value". With no value, nothing is demanded.
    "optional-without-value", Error, Facet(check), r#"
    <attribute cardinality="optional">
      <name><simpleValue>Description</simpleValue></name>
      {+<value><simpleValue>Party wall</simpleValue></value>+}
    </attribute>
    "#
}

fn check(facet: &Facet, _: &Scope, cx: &mut Context) {
    let takes_value = matches!(
        facet.kind,
        FacetKind::Attribute(_) | FacetKind::Material(_) | FacetKind::Classification(_)
    );
    if takes_value && facet.cardinality == Cardinality::Optional && facet.value().is_none() {
        let node = cx.tree.node(facet.node);
        let value = edits::insert_child(node, &Xml::parameter("value", ""), cx.dialect);
        cx.report(
            super::cardinality_span(node),
            format!(
                "an optional {} needs a value; without one it demands nothing",
                facet.tag()
            ),
        )
        .in_draft(Deferred)
        .fix(
            Choice,
            "Make it required",
            [edits::set_attribute(node, "cardinality", "required")],
        )
        .fix(Choice, "Add a value", [value])
        .fix(Choice, "Remove the facet", [edits::remove(node)]);
    }
}
