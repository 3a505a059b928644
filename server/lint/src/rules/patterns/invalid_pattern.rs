use ids_spec::pattern::{Fault, QuirkKind};

use crate::rules::prelude::*;

rule! {
    /// A pattern is not an XML Schema pattern.
    ///
    /// XSD has no lookaround, flags, back-references, lazy repeats or `(?:`. To rule a text out, use a prohibited facet.
    "invalid-pattern", Error, Parameter(check), r#"
    <material><value><xs:restriction base="xs:string">
      <xs:pattern value="{+.+}*[Oo]ak"/>
    </xs:restriction></value></material>
    "#
}

fn check(value: &Value, _: &Facet, _: &Scope, cx: &mut Context) {
    super::mend_quirks(value, cx, Safe, "XSD patterns do not have this, and mean the same without it", |kind, _| {
        (kind == QuirkKind::Foreign).then_some("")
    });
    for (source, error) in value.patterns.iter().filter_map(|(source, pattern)| Some((source, pattern.error()?))) {
        let (tree, span) = (cx.tree, source.span_of(error.range.clone()));
        match error.fault {
            Fault::Syntax(why) => _ = cx.report(span, why).voids(),
            Fault::Lookaround => {
                _ = cx
                    .report(span, "XSD patterns have no lookaround; to rule a text out, use a prohibited facet")
                    .voids()
            }
            Fault::LeadingStar => {
                let meant = source.text.replace(".*", "*").replace('*', ".*");
                cx.report(span, "`*` repeats what comes before it; write `.*` for any text")
                    .voids()
                    .rewrite(Unsafe, tree, source, &meant);
            }
            Fault::TooLarge => {}
        }
    }
}
