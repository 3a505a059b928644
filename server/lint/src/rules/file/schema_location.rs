use ids_spec::{IDS_NAMESPACE, SCHEMA_LOCATION};

use crate::rules::prelude::*;

rule! {
    /// `schemaLocation` names a draft's schema, or one on the IDS site that does not exist.
    ///
    /// Some tools take the IDS version from it, and then refuse the file or read it as a draft.
    "schema-location", Warning, Element(check), r#"
    <ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:schemaLocation="http://standards.buildingsmart.org/IDS
        http://standards.buildingsmart.org/IDS/[-0.9.7-]{+1.0+}/ids.xsd">…</ids>
    "#
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    let Some(attribute) = node
        .attributes()
        .find(|each| shape.name == "ids" && each.name().ends_with(":schemaLocation"))
    else {
        return;
    };
    let written = attribute.value();
    let words: Vec<_> = written.split_whitespace().collect();
    let location = words
        .windows(2)
        .find(|pair| pair[0] == IDS_NAMESPACE)
        .map_or(&*written, |pair| pair[1]);
    let is_draft = ["0.9", "ids_0", "IDS/ids.xsd"]
        .iter()
        .any(|mark| location.contains(mark));
    let is_missing =
        location.contains("standards.buildingsmart.org") && !location.ends_with("/1.0/ids.xsd");
    if is_draft || is_missing || words.len() % 2 == 1 {
        let finding = cx.report(
            attribute.value_span(),
            "`schemaLocation` does not name the schema of IDS 1.0, so other tools may refuse the file",
        );
        finding.fix(
            Safe,
            "Name the schema of IDS 1.0",
            [edits::set_attribute(
                node,
                attribute.name(),
                SCHEMA_LOCATION,
            )],
        );
        if is_draft {
            finding.in_draft(Upgraded);
        }
    }
}
