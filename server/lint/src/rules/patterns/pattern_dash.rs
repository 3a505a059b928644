//! Reports that a pattern has a dash in the middle of its brackets, where it makes no range.

use ids_spec::pattern::QuirkKind;

use super::quirks;
use crate::rules::prelude::*;
use crate::sentences::patterns as sentences;

pub static RULE: Rule = Rule {
    code: "pattern-dash",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/patterns/pattern-dash.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, _: &Facet, _: &Scope, context: &mut Context) {
    quirks::report(value, sentences::LOOSE_DASH, Safe, remedy, context);
}

fn remedy(kind: QuirkKind, _: &str) -> Option<&'static str> {
    (kind == QuirkKind::LooseDash).then_some(r"\-")
}
