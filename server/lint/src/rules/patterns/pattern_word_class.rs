//! Reports that a pattern uses `\w` and does not mention `_`.

use ids_spec::pattern::QuirkKind;

use super::quirks;
use crate::rules::prelude::*;
use crate::sentences::patterns as sentences;

pub static RULE: Rule = Rule {
    code: "pattern-word-class",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/patterns/pattern-word-class.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, _: &Facet, _: &Scope, context: &mut Context) {
    quirks::report(value, sentences::WORD_CLASS, Unsafe, remedy, context);
}

fn remedy(kind: QuirkKind, pattern: &str) -> Option<&'static str> {
    match kind {
        // An author who writes `_` anywhere has thought of it.
        _ if pattern.contains('_') => None,
        QuirkKind::WordClass { in_brackets: true } => Some(r"_\w"),
        QuirkKind::WordClass { in_brackets: false } => Some(r"[\w_]"),
        _ => None,
    }
}
