//! The parts of an XML Schema restriction that IDS leaves out.

use super::restriction_facet::misfits;
use crate::rules::prelude::*;

rule! {
    /// A restriction has `totalDigits`, `fractionDigits` or `whiteSpace`, which IDS leaves out.
    ///
    /// IDS has enumerations, patterns, ranges and lengths. The file is valid, but checkers differ on the rest: here the
    /// digits are enforced, and `whiteSpace` is ignored.
    "unsupported-restriction", Warning, Parameter(check), r#"
    <material><value><xs:restriction base="xs:string">
      [-<xs:whiteSpace value="collapse"/>-]
      <xs:enumeration value="Oak"/>
    </xs:restriction></value></material>
    "#
}

fn check(value: &Value, facet: &Facet, scope: &Scope, cx: &mut Context) {
    // A limit on the digits of a text has its own rule.
    let misfits = std::cell::LazyCell::new(|| misfits(value, &scope.bases(value, facet)));
    let part_count = value.options.len() + value.patterns.len() + value.bounds.len();
    for part in cx
        .tree
        .node(value.node)
        .elements()
        .filter(|_| !value.is_simple)
    {
        let (treatment, leaves_others) = match part.name() {
            "whiteSpace" => ("ignored, and every space counts", part_count > 0),
            "totalDigits" | "fractionDigits"
                if misfits.iter().all(|(_, tag)| *tag != part.name()) =>
            {
                ("enforced, and others may ignore it", part_count > 1)
            }
            _ => continue,
        };
        let message = format!(
            "IDS leaves out `{}`, so checkers differ: here it is {treatment}",
            part.name()
        );
        cx.report(part.name_span(), message).fix(
            Choice,
            "Remove it",
            leaves_others.then(|| edits::remove(part)),
        );
    }
}
