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
    let Some((property, value)) = facet.as_property().filter(|each| each.data_type.is_none()).zip(node.child("value"))
    else {
        return;
    };
    let finding = cx.report(value.name_span(), "a value needs a dataType on its property").in_draft(Deferred);
    if facet.cardinality == Cardinality::Prohibited {
        finding.message += ", and a prohibited property can have neither";
        finding.fix(Choice, "Prohibit the whole property", [edits::remove(value)]);
    } else {
        super::offer_data_types(finding, node, property, scope);
    }
}
