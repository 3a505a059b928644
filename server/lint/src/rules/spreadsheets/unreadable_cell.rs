//! Declares the rule for a cell that keeps its row from being read.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "unreadable-cell",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/spreadsheets/unreadable-cell.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
