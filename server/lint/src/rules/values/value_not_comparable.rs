use crate::rules::prelude::*;

rule! {
    /// An attribute facet gives a value for an attribute that holds an object, a choice of types or a list.
    ///
    /// IDS can ask only whether such an attribute is set.
    "value-not-comparable", Error, Facet(check), r#"
    <attribute>
      <name><simpleValue>OwnerHistory</simpleValue></name>
      [-<value><simpleValue>Acme</simpleValue></value>-]
    </attribute>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some((attribute, value)) = facet.as_attribute().zip(cx.tree.node(facet.node).child("value")) else { return };
    for version in scope.versions() {
        let found = scope.attributes(attribute, version);
        if let Some(first) = found.first().filter(|_| found.iter().all(|each| each.base().is_none())) {
            let holds = if first.type_name == "list" { "a list".into() } else { words::with_article(first.type_name) };
            let message = format!("in {version}, {} holds {holds}, which no value can be compared with", first.name);
            cx.report(value.name_span(), message).fix(Choice, "Ask only whether it is set", [edits::remove(value)]);
            return;
        }
    }
}
