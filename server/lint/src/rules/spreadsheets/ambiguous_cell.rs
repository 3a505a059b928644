//! Declares the rule for a cell that may be meant otherwise than it was read.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "ambiguous-cell",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/spreadsheets/ambiguous-cell.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
