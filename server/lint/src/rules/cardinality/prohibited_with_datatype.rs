use crate::rules::prelude::*;

rule! {
    /// A prohibited property has a `dataType`.
    ///
    /// IDS can prohibit only the whole property. To rule out some values, make it optional and list the allowed ones.
    /// As it stands, it fails the elements whose property has this type and value.
    "prohibited-with-datatype", Error, Facet(check), r#"
    <property cardinality="prohibited"[- dataType="IFCLABEL"-]>
      <propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet>
      <baseName><simpleValue>FireRating</simpleValue></baseName>
    </property>
    "#
}

fn check(facet: &Facet, _: &Scope, cx: &mut Context) {
    let Some(data_type) = facet.as_property().and_then(|property| property.data_type.as_ref()) else { return };
    if facet.cardinality == Cardinality::Prohibited {
        let node = cx.tree.node(facet.node);
        let whole = edits::remove_attribute(node, "dataType").into_iter().chain(node.child("value").map(edits::remove));
        cx.report(
            data_type.span,
            "a prohibited property cannot have a dataType or a value; only the whole property can be prohibited",
        )
        .in_draft(Deferred)
        .fix(if facet.value().is_some() { Choice } else { Unsafe }, "Prohibit the whole property", whole)
        .fix(Choice, "Make it optional", [edits::set_attribute(node, "cardinality", "optional")]);
    }
}
