use ids_spec::pattern::QuirkKind;

use crate::rules::prelude::*;

rule! {
    /// A pattern uses `\w` and does not mention `_`.
    ///
    /// In XSD, unlike most languages and some checkers, `\w` does not match the underscore.
    "pattern-word-class", Warning, Parameter(check), r#"
    <material><value><xs:restriction base="xs:string">
      <xs:pattern value="{+[+}\w{+_]+}+"/>
    </xs:restriction></value></material>
    "#
}

fn check(value: &Value, _: &Facet, _: &Scope, cx: &mut Context) {
    super::mend_quirks(
        value,
        cx,
        Unsafe,
        r"in an XSD pattern `\w` does not match `_`; write `[\w_]` if it should",
        |kind, source| match kind {
            QuirkKind::WordClass { in_brackets } if !source.contains('_') => {
                Some(if in_brackets { r"_\w" } else { r"[\w_]" })
            }
            _ => None,
        },
    );
}
