//! Declares the rule for failures that a table of waivers accepts.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "failure-waived",
    level: Severity::Info,
    page: include_str!("../../sentences/pages/model/failure-waived.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
