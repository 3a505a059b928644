//! Reports that `minOccurs` and `maxOccurs` are not one of the three pairs that IDS defines.

use ids_spec::occurs_cardinality;

use crate::rules::prelude::*;
use crate::sentences::cardinality as sentences;

pub static RULE: Rule = Rule {
    code: "invalid-occurs",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/cardinality/invalid-occurs.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

/// What people write for `unbounded`.
const UNBOUNDED_WORDS: [&str; 8] = [
    "unbounded",
    "unbound",
    "unlimited",
    "many",
    "*",
    "n",
    "-1",
    "",
];

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    if shape.name != "applicability" {
        return;
    }
    let min_occurs = node.attribute("minOccurs");
    let max_occurs = node.attribute("maxOccurs");
    let least = min_occurs.map_or("1".into(), |attribute| attribute.value());
    let most = max_occurs.map_or("unbounded".into(), |attribute| attribute.value());
    let (least, most) = (least.trim(), most.trim());
    let is_written = |cardinality: Cardinality| cardinality.occurs() == (least, most);
    if Cardinality::ALL.into_iter().any(is_written) {
        return;
    }

    let least_is_sound = matches!(least, "0" | "1");
    let culprit = if least_is_sound {
        max_occurs
    } else {
        min_occurs
    };
    let span = culprit.map_or(node.name_span(), |attribute| attribute.span());
    let finding = context.report(span, sentences::INVALID_OCCURS).voids();

    let meant = occurs_cardinality(node).unwrap_or(Cardinality::Required);
    let meaning_is_plain = least_is_sound && UNBOUNDED_WORDS.contains(&&*most.to_ascii_lowercase());
    let means_ban = meant == Cardinality::Prohibited;
    let contradicts_itself = means_ban && min_occurs.is_some();
    for cardinality in Cardinality::ALL {
        // A count of elements is never meant as a ban on them, nor the other way round.
        let is_ban = cardinality == Cardinality::Prohibited;
        if is_ban == means_ban || contradicts_itself {
            finding.fix(
                Safety::likely_if(meaning_is_plain && cardinality == meant),
                titles::make_specification(cardinality),
                edits::set_occurs(node, cardinality),
            );
        }
    }
}
