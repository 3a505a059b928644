//! Reports that a pattern starts with `^` or ends with `$`.

use ids_spec::pattern::QuirkKind;

use super::quirks;
use crate::rules::prelude::*;
use crate::sentences::patterns as sentences;

pub static RULE: Rule = Rule {
    code: "pattern-anchor",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/patterns/pattern-anchor.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, _: &Facet, _: &Scope, context: &mut Context) {
    quirks::report(value, sentences::ANCHOR, Unsafe, remedy, context);
}

fn remedy(kind: QuirkKind, _: &str) -> Option<&'static str> {
    (kind == QuirkKind::Anchor).then_some("")
}
