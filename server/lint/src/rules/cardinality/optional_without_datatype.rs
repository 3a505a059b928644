use crate::rules::prelude::*;

rule! {
    /// An optional property has neither a `dataType` nor a value.
    ///
    /// Optional means "if it is there, it must have this type and value". With neither, nothing is demanded.
    "optional-without-datatype", Error, Facet(check), r#"
    <property cardinality="optional"{+ dataType="IFCLABEL"+}>
      <propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet>
      <baseName><simpleValue>FireRating</simpleValue></baseName>
    </property>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(property) = facet
        .as_property()
        .filter(|each| each.data_type.is_none() && each.value.is_none())
    else {
        return;
    };
    if facet.cardinality == Cardinality::Optional {
        let node = cx.tree.node(facet.node);
        let finding = cx.report(
            super::cardinality_span(node),
            "an optional property needs a dataType; without one it demands nothing",
        );
        super::offer_data_types(finding.in_draft(Deferred), node, property, scope)
            .fix(
                Choice,
                "Make it required",
                [edits::set_attribute(node, "cardinality", "required")],
            )
            .fix(Choice, "Remove the facet", [edits::remove(node)]);
    }
}
