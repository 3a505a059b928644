//! Reports that a pattern has `*` straight after a word, as a file name would.

use ids_spec::pattern::QuirkKind;

use super::quirks;
use crate::rules::prelude::*;
use crate::sentences::patterns as sentences;

pub static RULE: Rule = Rule {
    code: "pattern-wildcard",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/patterns/pattern-wildcard.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, _: &Facet, _: &Scope, context: &mut Context) {
    quirks::report(value, sentences::WILDCARD, Unsafe, remedy, context);
}

fn remedy(kind: QuirkKind, _: &str) -> Option<&'static str> {
    (kind == QuirkKind::Wildcard).then_some(".*")
}
