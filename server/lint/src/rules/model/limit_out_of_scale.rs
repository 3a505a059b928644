//! Declares the rule for a limit that seems to be in another unit than SI.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "limit-out-of-scale",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/model/limit-out-of-scale.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
