use ids_spec::pattern::QuirkKind;

use crate::rules::prelude::*;

rule! {
    /// A pattern has a backslash before a character that needs none, such as `\/`.
    ///
    /// XSD does not have such an escape, and strict tools refuse it. Here it is read as the character, as
    /// buildingSMART's test suite expects.
    "pattern-escape", Warning, Parameter(check), r#"
    <material><value><xs:restriction base="xs:string">
      <xs:pattern value="C30[-\-]/37"/>
    </xs:restriction></value></material>
    "#
}

fn check(value: &Value, _: &Facet, _: &Scope, cx: &mut Context) {
    let message =
        "XSD patterns take no backslash before this character, and strict tools refuse it";
    super::mend_quirks(value, cx, Safe, message, |kind, _| match kind {
        QuirkKind::NeedlessEscape => Some(""),
        QuirkKind::EscapedDollar => Some("[$]"),
        _ => None,
    });
}
