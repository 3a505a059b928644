use crate::rules::prelude::*;

rule! {
    /// A property facet gives a `value` but no `dataType`.
    ///
    /// Without a type, checkers disagree on whether `0.3` is a text, a number or a length.
    "value-without-datatype", Error, Facet(check), r#"
    <property{+ dataType="IFCLABEL"+}>
      <propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet>
      <baseName><simpleValue>FireRating</simpleValue></baseName>
      <value><simpleValue>EI60</simpleValue></value>
    </property>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let node = cx.tree.node(facet.node);
    let Some((property, value)) = facet
        .as_property()
        .filter(|each| each.data_type.is_none())
        .zip(node.child("value"))
    else {
        return;
    };
    if facet.cardinality == Cardinality::Prohibited {
        return super::report_banned_value(value.name_span(), value, None, facet, scope, cx);
    }
    let finding = cx
        .report(
            value.name_span(),
            "a value needs a dataType on its property",
        )
        .in_draft(Deferred);
    super::offer_data_types(finding, node, property, scope);
}
