use crate::rules::prelude::*;

rule! {
    /// A prohibited property has a `dataType`.
    ///
    /// IDS can prohibit only the whole property. To ban a value, select on it in a prohibited specification.
    /// As it stands, it fails the elements whose property has this type and value.
    "prohibited-with-datatype", Error, Facet(check), r#"
    <property cardinality="prohibited"[- dataType="IFCLABEL"-]>
      <propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet>
      <baseName><simpleValue>FireRating</simpleValue></baseName>
    </property>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(data_type) = facet
        .as_property()
        .and_then(|property| property.data_type.as_ref())
    else {
        return;
    };
    if facet.cardinality != Cardinality::Prohibited {
        return;
    }
    let node = cx.tree.node(facet.node);
    let no_data_type = edits::remove_attribute(node, "dataType");
    match node.child("value") {
        Some(value) => {
            super::report_banned_value(data_type.span, value, no_data_type, facet, scope, cx)
        }
        None => {
            cx.report(
                data_type.span,
                "a prohibited property cannot have a dataType; IDS prohibits it in every type",
            )
            .in_draft(Deferred)
            .fix(Unsafe, "Prohibit the whole property", no_data_type)
            .fix(
                Choice,
                "Make it optional",
                [edits::set_attribute(node, "cardinality", "optional")],
            );
        }
    }
}
