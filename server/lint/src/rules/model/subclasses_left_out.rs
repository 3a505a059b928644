//! Declares the rule for elements of a subclass that the applicability does not list.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "subclasses-left-out",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/model/subclasses-left-out.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
