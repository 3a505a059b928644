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
    let [least_text, most_text] = [(least, "1"), (most, "unbounded")]
        .map(|(each, default)| each.map_or(default.into(), |each| each.value()));
    let written = (least_text.trim(), most_text.trim());
    if Cardinality::ALL.iter().all(|each| each.occurs() != written) {
        let culprit = if matches!(written.0, "0" | "1") {
            most
        } else {
            least
        };
        let message =
            "occurs must be 1..unbounded (required), 0..unbounded (optional) or 0..0 (prohibited)";
        let finding = cx
            .report(
                culprit.map_or(node.name_span(), |each| each.span()),
                message,
            )
            .voids();
        let meant = ids_spec::occurs_cardinality(node).unwrap_or(Cardinality::Required);
        let unbounded_words = [
            "unbounded",
            "unbound",
            "unlimited",
            "many",
            "*",
            "n",
            "-1",
            "",
        ];
        let is_plain = matches!(written.0, "0" | "1")
            && unbounded_words.contains(&&*written.1.to_ascii_lowercase());
        // A count of elements is never meant as a ban on them, nor the other way round.
        let is_possible = |other: &Cardinality| {
            let contradicts_itself = meant == Cardinality::Prohibited && least.is_some();
            contradicts_itself
                || (*other == Cardinality::Prohibited) == (meant == Cardinality::Prohibited)
        };
        for cardinality in Cardinality::ALL.into_iter().filter(is_possible) {
            finding.fix(
                if is_plain && cardinality == meant {
                    Unsafe
                } else {
                    Choice
                },
                format!("Make the specification {}", cardinality.name()),
                edits::set_occurs(node, cardinality),
            );
        }
    }
}
