//! Declares the rule for an optional specification that selects nothing in a model.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "nothing-selected",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/model/nothing-selected.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
