use crate::rules::prelude::*;

rule! {
    /// `minOccurs` and `maxOccurs` are not one of the three pairs that IDS defines.
    ///
    /// 1 and `unbounded` is required, 0 and `unbounded` optional, 0 and 0 prohibited. IDS cannot count elements.
    "invalid-occurs", Error, Element(check), r#"
    <applicability minOccurs="[-2-]{+1+}" maxOccurs="unbounded">
      <entity><name><simpleValue>IFCSLAB</simpleValue></name></entity>
    </applicability>
    "#
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    if shape.name != "applicability" {
        return;
    }
    let (least, most) = (node.attribute("minOccurs"), node.attribute("maxOccurs"));
    let [least_text, most_text] =
        [(least, "1"), (most, "unbounded")].map(|(each, default)| each.map_or(default.into(), |each| each.value()));
    let written = (least_text.trim(), most_text.trim());
    if Cardinality::ALL.iter().all(|each| each.occurs() != written) {
        let culprit = if matches!(written.0, "0" | "1") { most } else { least };
        let message = "occurs must be 1..unbounded (required), 0..unbounded (optional) or 0..0 (prohibited)";
        let finding = cx.report(culprit.map_or(node.name_span(), |each| each.span()), message).voids();
        for cardinality in Cardinality::ALL {
            finding.fix(
                Choice,
                format!("Make the specification {}", cardinality.name()),
                edits::set_occurs(node, cardinality),
            );
        }
    }
}
