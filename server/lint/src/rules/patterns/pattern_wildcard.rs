use ids_spec::pattern::QuirkKind;

use crate::rules::prelude::*;

rule! {
    /// A pattern has `*` straight after a word, as a file name would.
    ///
    /// There `*` repeats the last letter: `Oak*` matches `Oa` and `Oakk`, but not `Oak veneer`.
    "pattern-wildcard", Warning, Parameter(check), r#"
    <material><value><xs:restriction base="xs:string">
      <xs:pattern value="Oak{+.+}*"/>
    </xs:restriction></value></material>
    "#
}

fn check(value: &Value, _: &Facet, _: &Scope, cx: &mut Context) {
    let message = "`*` repeats only the character before it; write `.*` for any text";
    super::mend_quirks(value, cx, Unsafe, message, |kind, _| {
        (kind == QuirkKind::Wildcard).then_some(".*")
    });
}
