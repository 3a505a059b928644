//! Reports that a `simpleValue` holds what looks like a pattern or a wildcard.

use crate::rules::mistaken_values::meant_pattern;
use crate::rules::parameters::is_schema_name;
use crate::rules::prelude::*;
use crate::sentences::patterns as sentences;

pub static RULE: Rule = Rule {
    code: "pattern-in-simple-value",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/patterns/pattern-in-simple-value.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(pattern) = meant_pattern(value) else {
        return;
    };
    let bases = scope.bases(value, facet);
    if bases.iter().any(|&base| base != Base::String) {
        return;
    }
    let restriction = Xml::pattern(pattern);
    let edit = edits::replace(context.tree.node(value.node), &restriction, context.dialect);
    let finding = context.report(value.span, sentences::PATTERN_IN_SIMPLE_VALUE);
    finding.fix(Unsafe, titles::MAKE_PATTERN, [edit]);
    // No class or attribute has such a name.
    if is_schema_name(value, facet) {
        finding.level = Severity::Error;
        finding.voids();
    }
}
