//! Declares the rule for a table of waivers, or a row of it, that cannot be used.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "waiver-refused",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/model/waiver-refused.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
