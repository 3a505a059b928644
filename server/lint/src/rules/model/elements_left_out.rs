//! Declares the rule for elements that miss an applicability only narrowly.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "elements-left-out",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/model/elements-left-out.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
