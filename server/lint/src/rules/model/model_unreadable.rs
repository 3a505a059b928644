//! Declares the rule for a model that is missing, is refused or cannot be read.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "model-unreadable",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/model/model-unreadable.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
