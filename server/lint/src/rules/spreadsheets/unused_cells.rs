//! Declares the rule for a column, row or sheet that has no part in the result.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "unused-cells",
    level: Severity::Info,
    page: include_str!("../../sentences/pages/spreadsheets/unused-cells.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
