//! Declares the rule for a model that changed and cannot be read now.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "model-stale",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/model/model-stale.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
