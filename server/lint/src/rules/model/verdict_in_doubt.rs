//! Declares the rule for a verdict that rests on a guess about the model.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "verdict-in-doubt",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/model/verdict-in-doubt.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
