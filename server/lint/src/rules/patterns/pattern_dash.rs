//! A dash in the middle of a pattern's brackets.

use ids_spec::pattern::QuirkKind;

use crate::rules::prelude::*;

rule! {
    /// A pattern has a dash in the middle of its brackets, where it makes no range.
    ///
    /// XSD takes a plain dash only first or last between brackets. Here it is read as a dash, but other checkers refuse
    /// the pattern or do not match the dash.
    "pattern-dash", Warning, Parameter(check), r#"
    <material><value><xs:restriction base="xs:string">
      <xs:pattern value="[A-Z0-9{+\+}-_]+"/>
    </xs:restriction></value></material>
    "#
}

fn check(value: &Value, _: &Facet, _: &Scope, cx: &mut Context) {
    let message =
        r"checkers differ on a dash in the middle of brackets; write `\-` for the character";
    super::mend_quirks(value, cx, Safe, message, |kind, _| {
        (kind == QuirkKind::LooseDash).then_some(r"\-")
    });
}
