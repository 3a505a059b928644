//! Declares the rule for a waiver whose last day has passed.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "waiver-expired",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/model/waiver-expired.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
