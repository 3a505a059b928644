//! Declares the rule for elements of a model that do not meet a requirement.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "requirement-failed",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/model/requirement-failed.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
