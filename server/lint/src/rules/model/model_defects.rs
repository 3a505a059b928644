//! Declares the rule for a model with faults that the check can go on with.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "model-defects",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/model/model-defects.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
