//! Reports that a name or value starts or ends with white space.

use std::cell::LazyCell;

use crate::rules::parameters::{filled_options, is_schema_name};
use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "padded-text",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/values/padded-text.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, facet: &Facet, scope: &Scope, context: &mut Context) {
    let padding_counts = LazyCell::new(|| padding_counts(value, facet, scope));
    for option in filled_options(value) {
        let trimmed = option.text.trim();
        if trimmed == option.text || !*padding_counts || value.matches_text(trimmed) {
            continue;
        }
        let trimming = edits::set_literal(context.tree, option, trimmed);
        let finding = context.report(option.span, sentences::padded_text(trimmed));
        let with_plain_spaces = option.text.replace(char::is_whitespace, " ");
        if let Some(difference) = lookalike::difference(&option.text, &with_plain_spaces) {
            finding.explain(&difference);
        }
        finding.fix(Unsafe, titles::REMOVE_WHITE_SPACE, [trimming]);
    }
}

/// Numbers and booleans are read without their padding. A padded class or attribute is unknown,
/// which has its own rule.
fn padding_counts(value: &Value, facet: &Facet, scope: &Scope) -> bool {
    let is_trimmed =
        |base: &Base| base.is_number() || matches!(base, Base::Boolean | Base::Logical);
    let bases = scope.bases(value, facet);
    let is_read_trimmed = !bases.is_empty() && bases.iter().all(is_trimmed);
    !is_read_trimmed && !is_schema_name(value, facet)
}
