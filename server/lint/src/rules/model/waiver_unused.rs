//! Declares the rule for a waiver that matches no failure.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "waiver-unused",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/model/waiver-unused.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
