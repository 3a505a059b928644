//! Describes what one parameter of a facet allows.

use crate::sentences::values as say;
use crate::value::Value;
use crate::words::{all_of, any_of, name, quoted};

/// The options as they are, or else "a set matching …".
pub fn named(kind: &str, value: &Value) -> String {
    if !value.options.is_empty() {
        return names(value);
    }
    match &value.patterns[..] {
        [(source, _)] if matches!(&*source.text, ".*" | ".+") => say::any(kind),
        _ => say::some(kind, &constraint(value, None)),
    }
}

/// "named A or B", "matching …"
pub(super) fn named_like(value: &Value) -> String {
    if value.options.is_empty() {
        return constraint(value, None);
    }
    say::named(&names(value))
}

/// "A or B"
pub fn names(value: &Value) -> String {
    if value.options.is_empty() {
        return constraint(value, None);
    }
    any_of(amounts(value, None))
}

/// "one of EI30, EI60", "at least 0.9 m"
pub fn constraint(value: &Value, unit: Option<&str>) -> String {
    let mut conditions = Vec::new();
    match &value.options[..] {
        [] => {}
        [only] => conditions.push(say::equal_to(&amount(&only.text, unit))),
        _ => conditions.push(say::one_of(amounts(value, unit))),
    }
    if !value.patterns.is_empty() {
        let sources = value
            .patterns
            .iter()
            .map(|(source, _)| quoted(&source.text));
        conditions.push(say::matching(&any_of(sources)));
    }
    for bound in &value.bounds {
        let text = &bound.literal.text;
        conditions.push(say::within(bound.limit, &name(text), &amount(text, unit)));
    }
    if conditions.is_empty() {
        return say::BLANK.into();
    }
    all_of(conditions)
}

/// What can follow "must": "be EI60 or EI90", "be at least 0.9 m", "match …".
pub(super) fn obligation(value: &Value, unit: Option<&str>) -> String {
    let has_only_options =
        !value.options.is_empty() && value.patterns.is_empty() && value.bounds.is_empty();
    if has_only_options {
        return say::to_be(&any_of(amounts(value, unit)));
    }
    let constraint = constraint(value, unit);
    say::to_match(&constraint).unwrap_or_else(|| say::to_be(&constraint))
}

fn amounts(value: &Value, unit: Option<&str>) -> impl Iterator<Item = String> {
    value
        .options
        .iter()
        .map(move |option| amount(&option.text, unit))
}

fn amount(text: &str, unit: Option<&str>) -> String {
    match unit {
        Some(unit) => format!("{} {unit}", name(text)),
        None => name(text),
    }
}
