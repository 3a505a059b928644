use crate::rules::prelude::*;

rule! {
    /// A `dataType` is not written as its name in capitals.
    ///
    /// The IDS schema allows only capital letters there, so other tools refuse the file.
    "datatype-case", Error, Facet(check), r#"
    <property dataType="[-IfcLabel-]{+IFCLABEL+}">
      <propertySet><simpleValue>Acme_Fire</simpleValue></propertySet>
      <baseName><simpleValue>Rating</simpleValue></baseName>
    </property>
    "#
}

fn check(facet: &Facet, _: &Scope, cx: &mut Context) {
    let (tree, node) = (cx.tree, cx.tree.node(facet.node));
    let Some((property, written)) = facet.as_property().zip(node.attribute("dataType")) else {
        return;
    };
    match &property.data_type {
        // Without the empty one a draft's attribute would count, so that is set aside first.
        None if node
            .attribute("measure")
            .or(node.attribute("datatype"))
            .is_some() => {}
        None => {
            _ = cx
                .report(written.span(), "the dataType is empty")
                .in_draft(Upgraded)
                .fix(Safe, "Remove it", edits::remove_attribute(node, "dataType"))
        }
        Some(read)
            if read.text != written.value()
                && Version::ALL
                    .iter()
                    .any(|version| version.schema().data_type(&read.text).is_some()) =>
        {
            cx.report(
                read.span,
                format!("IDS writes this data type {}", read.text),
            )
            .in_draft(Upgraded)
            .rewrite(Safe, tree, read, &read.text);
        }
        Some(_) => {}
    }
}
