//! Declares the rule for a waiver that applies to several specifications.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "waiver-ambiguous",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/model/waiver-ambiguous.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
