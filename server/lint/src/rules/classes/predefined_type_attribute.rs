use crate::rules::prelude::*;

rule! {
    /// An attribute facet tests the value of `PredefinedType`.
    ///
    /// It sees only the element's own attribute, which is empty wherever the type object holds the value. The entity
    /// facet looks at both, and at custom labels. If the facet asks only that the attribute is set, this is a hint.
    "predefined-type-attribute", Warning, Facet(check), r#"
    [-<attribute><name><simpleValue>PredefinedType</simpleValue></name>-]
    [-  <value><simpleValue>SHEAR</simpleValue></value></attribute>-]
    {+<entity><name><simpleValue>IFCWALL</simpleValue></name>+}
    {+  <predefinedType><simpleValue>SHEAR</simpleValue></predefinedType></entity>+}
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(name) = facet
        .as_attribute()
        .and_then(|attribute| attribute.name.single())
        .filter(|name| name.text == "PredefinedType")
    else {
        return;
    };
    let has_type_objects = |version| {
        scope
            .selected(version)
            .classes(version)
            .any(|class| class.type_class().is_some())
    };
    if scope.versions().any(has_type_objects) {
        let edits = as_entity_facet(facet, scope, cx).unwrap_or_default();
        // An entity facet is always required, so in place of a prohibited facet it would demand the banned type.
        let advice = match facet.cardinality {
            Cardinality::Required => "use `predefinedType` in an entity facet",
            Cardinality::Optional => "an entity facet sees it, but cannot be optional",
            Cardinality::Prohibited => {
                "to ban one, select on `predefinedType` in a prohibited specification"
            }
        };
        let message = format!(
            "an attribute facet misses a predefined type that is set on the element's type; {advice}"
        );
        let finding = cx
            .report(name.span, message)
            .fix(Choice, "Use the entity facet", edits);
        if facet.value().is_none() {
            finding.level = Severity::Hint;
        }
    }
}

fn as_entity_facet(facet: &Facet, scope: &Scope, cx: &Context) -> Option<Vec<Edit>> {
    let selector = scope.specification.applicability.first().filter(|each| {
        each.as_entity()
            .is_some_and(|entity| entity.predefined_type.is_none())
    })?;
    let (node, name) = (
        cx.tree.node(facet.node),
        cx.tree.node(selector.node).child("name")?,
    );
    // Each such fix holds a copy of the classes, which an endless list must not make large.
    let name = Some(name).filter(|name| name.source().len() < 20_000)?;
    let value = node
        .child("value")
        .filter(|_| facet.cardinality == Cardinality::Required)?;
    let tag = cx.dialect.tag("predefinedType", false);
    if facet.is_requirement {
        let class = Edit::replace(node.child("name")?.span(), name.source());
        let renamed = edits::rename(node, &cx.dialect.tag("entity", false))
            .into_iter()
            .chain(edits::rename(value, &tag));
        return Some(
            renamed
                .chain([class])
                .chain(edits::remove_attribute(node, "cardinality"))
                .collect(),
        );
    }
    let kind = format!(
        "{}<{tag}>{}</{tag}>",
        edits::separator(name, cx.dialect),
        &cx.tree.text()[value.content()?.range()]
    );
    Some(vec![
        Edit::insert(name.span().end, kind),
        edits::remove(node),
    ])
}
