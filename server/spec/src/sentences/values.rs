//! Holds the words for the values that a parameter allows.

use crate::limit::Limit;
use crate::words::{list, with_article};

/// Stands for a value that has not been typed yet.
pub const BLANK: &str = "…";

pub fn equal_to(amount: &str) -> String {
    format!("equal to {amount}")
}

pub fn one_of(amounts: impl IntoIterator<Item = String>) -> String {
    format!("one of {}", list(amounts, ""))
}

pub fn matching(patterns: &str) -> String {
    format!("matching {patterns}")
}

/// Turns "matching …" into "match …", which can follow "must". `None` for other constraints.
pub fn to_match(constraint: &str) -> Option<String> {
    let patterns = constraint.strip_prefix("matching ")?;
    Some(format!("match {patterns}"))
}

pub fn to_be(allowed: &str) -> String {
    format!("be {allowed}")
}

/// "at least 0.9 m". The amount is the number with its unit.
pub fn within(limit: Limit, number: &str, amount: &str) -> String {
    let characters = if number == "1" {
        "character"
    } else {
        "characters"
    };
    match limit {
        Limit::MinInclusive => format!("at least {amount}"),
        Limit::MinExclusive => format!("more than {amount}"),
        Limit::MaxInclusive => format!("at most {amount}"),
        Limit::MaxExclusive => format!("less than {amount}"),
        Limit::Length => format!("{number} {characters} long"),
        Limit::MinLength => format!("at least {number} {characters} long"),
        Limit::MaxLength => format!("at most {number} {characters} long"),
        Limit::TotalDigits => format!("of at most {number} digits"),
        Limit::FractionDigits => format!("of at most {number} decimals"),
    }
}

/// "any set"
pub fn any(kind: &str) -> String {
    format!("any {kind}")
}

/// "a set matching …"
pub fn some(kind: &str, constraint: &str) -> String {
    format!("{} {constraint}", with_article(kind))
}

pub fn named(names: &str) -> String {
    format!("named {names}")
}
