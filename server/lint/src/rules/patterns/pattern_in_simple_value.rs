use ids_spec::pattern::{Pattern, escape};

use crate::rules::prelude::*;

rule! {
    /// A `simpleValue` holds what looks like a pattern or a wildcard.
    ///
    /// It matches only that exact text.
    "pattern-in-simple-value", Warning, Parameter(check), r#"
    <material><value>
      [-<simpleValue>Oak.*</simpleValue>-]
      {+<xs:restriction base="xs:string"><xs:pattern value="Oak.*"/></xs:restriction>+}
    </value></material>
    "#
}

/// The pattern that a simple value seems meant as.
fn meant_pattern(value: &Value) -> Option<String> {
    let text = value.single().filter(|_| value.is_simple)?.text.trim();
    let is_choice = text.contains('|')
        && text.split('|').all(|word| {
            word.len() > 1 && word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        });
    if is_choice
        || [
            ".*", ".+", "[0-9]", "[A-Z]", "[a-z]", r"\d+", r"\d{", r"\w+",
        ]
        .iter()
        .any(|mark| text.contains(mark))
    {
        Pattern::new(text).error().is_none().then(|| text.into())
    } else {
        (text.starts_with('*') || text.ends_with('*'))
            .then(|| text.split('*').map(escape).collect::<Vec<_>>().join(".*"))
    }
}

pub(crate) fn looks_like_pattern(value: &Value) -> bool {
    meant_pattern(value).is_some()
}

fn check(value: &Value, facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(pattern) = meant_pattern(value).filter(|_| {
        scope
            .bases(value, facet)
            .iter()
            .all(|base| *base == Base::String)
    }) else {
        return;
    };
    let edit = edits::replace(cx.tree.node(value.node), &Xml::pattern(pattern), cx.dialect);
    let finding = cx
        .report(
            value.span,
            "a simpleValue is one exact text, not a pattern; use a restriction",
        )
        .fix(Unsafe, "Make it a pattern", [edit]);
    if crate::rules::classes::is_schema_name(value, facet) {
        finding.voids().level = Severity::Error;
    }
}
