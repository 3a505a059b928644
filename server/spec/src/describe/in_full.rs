//! Says all that a parameter allows, with nothing cut short, for a document that binds.

use crate::literal::Literal;
use crate::sentences::values as say;
use crate::value::Value;
use crate::words::everyday;

/// A value must be one of the options, match one of the patterns, and keep all of the limits.
#[derive(Debug, Default, PartialEq)]
pub struct Allowed {
    /// "EI60", "0.9 m (900 mm)"
    pub options: Vec<String>,
    pub patterns: Vec<String>,
    /// "at least 0.9 m (900 mm)"
    pub limits: Vec<String>,
}

/// `unit` is the SI unit of the value, if it is a measure.
pub fn allowed(value: &Value, unit: Option<&str>) -> Allowed {
    let limit = |bound: &crate::bound::Bound| {
        let literal = &bound.literal;
        say::within(bound.limit, &literal.text, &amount(literal, unit))
    };
    let options = value.options.iter();
    let patterns = value.patterns.iter();
    Allowed {
        options: options.map(|option| amount(option, unit)).collect(),
        patterns: patterns.map(|(source, _)| source.text.clone()).collect(),
        limits: value.bounds.iter().map(limit).collect(),
    }
}

fn amount(literal: &Literal, unit: Option<&str>) -> String {
    let text = &literal.text;
    let Some((number, unit)) = literal.number.zip(unit) else {
        return text.clone();
    };
    match everyday(number, unit) {
        Some(everyday) => format!("{text} {unit} ({everyday})"),
        None => format!("{text} {unit}"),
    }
}
