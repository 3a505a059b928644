use ids_spec::pattern::QuirkKind;

use crate::rules::prelude::*;

rule! {
    /// A pattern starts with `^` or ends with `$`.
    ///
    /// An XSD pattern always covers the whole value, and these two are plain characters that the value would need.
    "pattern-anchor", Warning, Parameter(check), r#"
    <material><value><xs:restriction base="xs:string">
      <xs:pattern value="[-^-]C[0-9]+[-$-]"/>
    </xs:restriction></value></material>
    "#
}

fn check(value: &Value, _: &Facet, _: &Scope, cx: &mut Context) {
    let message =
        "`^` and `$` are plain characters in an XSD pattern, which always covers the whole value";
    super::mend_quirks(value, cx, Unsafe, message, |kind, _| {
        (kind == QuirkKind::Anchor).then_some("")
    });
}
