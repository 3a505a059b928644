//! Declares the rule for a model whose schema is not in a specification's `ifcVersion`.

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    code: "schema-not-listed",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/model/schema-not-listed.md"),
};

pub(crate) const CHECK: Check = Check::Elsewhere;
