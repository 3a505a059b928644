//! Reports that a pattern has a backslash before a character that needs none, such as `\/`.

use ids_spec::pattern::QuirkKind;

use super::quirks;
use crate::rules::prelude::*;
use crate::sentences::patterns as sentences;

pub static RULE: Rule = Rule {
    code: "pattern-escape",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/patterns/pattern-escape.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, _: &Facet, _: &Scope, context: &mut Context) {
    quirks::report(value, sentences::NEEDLESS_ESCAPE, Safe, remedy, context);
}

fn remedy(kind: QuirkKind, _: &str) -> Option<&'static str> {
    match kind {
        QuirkKind::NeedlessEscape => Some(""),
        QuirkKind::EscapedDollar => Some("[$]"),
        _ => None,
    }
}
