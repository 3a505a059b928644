//! Declares the rule for a model that lacks required elements, or has prohibited ones.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "specification-failed",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/model/specification-failed.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
