use ids_spec::pattern::{Fault, QuirkKind};

use super::lookaround::exclusion;
use crate::rules::prelude::*;

rule! {
    /// A pattern is not an XML Schema pattern.
    ///
    /// XSD has no lookaround, flags, back-references, lazy repeats or `(?:`. To ban a text, select on it in a
    /// prohibited specification. For a requirement such as `(?!TBD).*`, the fix writes that specification.
    "invalid-pattern", Error, Parameter(check), r#"
    <material><value><xs:restriction base="xs:string">
      <xs:pattern value="{+.+}*[Oo]ak"/>
    </xs:restriction></value></material>
    "#
}

fn check(value: &Value, facet: &Facet, scope: &Scope, cx: &mut Context) {
    super::mend_quirks(
        value,
        cx,
        Safe,
        "XSD patterns do not have this, and mean the same without it",
        |kind, _| (kind == QuirkKind::Foreign).then_some(""),
    );
    for (source, error) in value
        .patterns
        .iter()
        .filter_map(|(source, pattern)| Some((source, pattern.error()?)))
    {
        let (tree, span) = (cx.tree, source.span_of(error.range.clone()));
        match error.fault {
            Fault::Syntax(why) => _ = cx.report(span, why).voids(),
            Fault::Lookaround => lookaround(source, span, value, facet, scope, cx),
            Fault::LeadingStar => {
                let meant = source.text.replace(".*", "*").replace('*', ".*");
                cx.report(
                    span,
                    "`*` repeats what comes before it; write `.*` for any text",
                )
                .voids()
                .rewrite(Unsafe, tree, source, &meant);
            }
            Fault::TooLarge => {}
        }
    }
}

/// "Anything but this" is a ban only in the value of a requirement that is not itself prohibited.
fn lookaround(
    source: &Literal,
    span: Span,
    value: &Value,
    facet: &Facet,
    scope: &Scope,
    cx: &mut Context,
) {
    let is_negative = source.text.contains("(?!") || source.text.contains("(?<!");
    let is_value = facet.value().is_some_and(|own| std::ptr::eq(own, value));
    let is_exclusion = is_negative && is_value && facet.is_requirement && !is_ban(facet, scope);
    let advice = match () {
        () if is_exclusion => ban::ADVICE,
        () if facet.is_requirement => "write what the whole text must look like",
        () => "list or describe the values that are to be selected",
    };
    let (tree, dialect) = (cx.tree, cx.dialect);
    let finding = cx
        .report(span, format!("XSD patterns have no lookaround; {advice}"))
        .voids();
    // Beside another pattern it is one of two ways to pass, and no ban.
    let stands_alone =
        value.patterns.len() == 1 && value.options.is_empty() && value.bounds.is_empty();
    if is_exclusion
        && stands_alone
        && let Some(parts) = exclusion(&source.text)
        && let Some(added) = ban::added(
            facet,
            vec![edits::set_literal(tree, source, &parts.banned)],
            scope,
            dialect,
        )
    {
        // An element can have many materials and codes, of which the pattern asked only one to be another.
        let safety = if facet.as_property().is_some() || facet.as_attribute().is_some() {
            Unsafe
        } else {
            Choice
        };
        finding.fix(
            safety,
            ban::TITLE,
            [edits::set_literal(tree, source, &parts.allowed), added],
        );
    }
}
