//! Knows the types of XML Schema by name, and which texts are values of each.

use ids_schema::{Base, Scalar};
use ids_syntax::is_space;

use super::dates::temporal;
use super::durations::{duration_seconds, is_only_iso};
use super::numbers::{is_digits, number, write_number};

/// The base of IDS that an XSD type reads as, given its name without a prefix.
pub fn base(name: &str) -> Option<Base> {
    match name {
        "decimal" | "float" => Some(Base::Double),
        "int" | "long" | "short" | "byte" | "positiveInteger" | "nonNegativeInteger"
        | "negativeInteger" | "nonPositiveInteger" | "unsignedInt" | "unsignedLong"
        | "unsignedShort" => Some(Base::Integer),
        "anyURI" | "token" | "normalizedString" => Some(Base::String),
        _ => Base::XSD.into_iter().find(|base| base.xsd_name() == name),
    }
}

/// Reads `TRUE` and `False` too. They are faults, but their meaning is plain.
pub fn boolean(text: &str) -> Option<bool> {
    let text = text.trim_matches(is_space);
    if text == "1" || text.eq_ignore_ascii_case("true") {
        Some(true)
    } else if text == "0" || text.eq_ignore_ascii_case("false") {
        Some(false)
    } else {
        None
    }
}

/// Whether `text` is a correct way to write a value of `base`.
pub fn is_valid(text: &str, base: Base) -> bool {
    let text = text.trim_matches(is_space);
    match base {
        Base::String => true,
        Base::Boolean | Base::Logical => matches!(text, "true" | "false" | "1" | "0"),
        Base::Double => number(text).is_some(),
        Base::Integer => is_digits(text.strip_prefix(['+', '-']).unwrap_or(text)),
        Base::Duration => duration_seconds(text).is_some() && !is_only_iso(text),
        _ => temporal(text).is_some_and(|(found, _)| found == base),
    }
}

/// A model's value as an IDS would write it.
pub fn write(value: &Scalar) -> String {
    match value {
        Scalar::Text(text) => text.to_string(),
        Scalar::Number(number) => write_number(*number),
        Scalar::Integer(integer) => integer.to_string(),
        Scalar::Boolean(boolean) => boolean.to_string(),
    }
}
