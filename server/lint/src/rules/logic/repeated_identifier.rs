//! Reports that two specifications have the same `identifier`.

use crate::rules::prelude::*;
use crate::sentences::logic as sentences;

pub static RULE: Rule = Rule {
    code: "repeated-identifier",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/logic/repeated-identifier.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;

/// The search is in `conflicts/`, because it needs all specifications.
pub(crate) fn finding(span: Span, identifier: &str, first_span: Span) -> Finding {
    let mut finding = Finding::new(&RULE, span, sentences::repeated_identifier(identifier));
    finding.relate(first_span, sentences::FIRST_ONE);
    finding
}
