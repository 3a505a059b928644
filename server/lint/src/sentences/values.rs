//! Holds the messages about values, units and restrictions.

use ids_schema::{Attribute, Base, Version};
use ids_spec::words::all_of;
use ids_spec::{Value, describe, lexical, words};

// Empty values.

pub const EMPTY_VALUE: &str = "this value is empty";
pub const EMPTY_RESTRICTION: &str =
    "this restriction is empty; give it an enumeration, a pattern or a limit";
pub const ALLOWS_ONLY_EMPTY_TEXT: &str =
    "this restriction allows only the empty text, which never counts as a value";
pub const EMPTY_TEXT: &str = "the empty text never counts as a value";
pub const HOW_TO_ALLOW_NONE: &str = "make the facet optional to allow none";

// Values that are not written as their type needs.

pub fn invalid_value(text: &str, base: Base) -> String {
    let form = match base {
        Base::Boolean | Base::Logical if lexical::boolean(text).is_some() => {
            "written in small letters"
        }
        Base::Boolean | Base::Logical => "true or false",
        Base::Integer => "a whole number, like 42",
        Base::Double | Base::String => "a number with a dot for decimals, like 1234.5",
        Base::Date => "a date like 2025-03-31",
        Base::DateTime => "a date and time like 2025-03-31T14:30:00",
        Base::Time => "a time like 14:30:00",
        Base::Duration if text.ends_with('W') => "written in days, like P14D, as IDS has no weeks",
        Base::Duration => "a duration like P1DT12H",
    };
    format!("{} must be {form}", words::name(text))
}

pub fn count_too_small(tag: &str) -> String {
    format!("`{tag}` is too small to be a count")
}

pub fn not_among_allowed(written: &str, allowed: &[&str], source: Option<&str>) -> String {
    let written = words::name(written);
    let allowed = all_of(allowed);
    let source = source.map(|name| format!(" in {name}")).unwrap_or_default();
    format!("{written} is not among the allowed values {allowed}{source}")
}

pub fn not_comparable(attribute: &Attribute, version: Version) -> String {
    let name = attribute.name;
    let content = match attribute.type_name {
        "list" => "a list".into(),
        type_name => words::with_article(type_name),
    };
    format!("in {version}, {name} holds {content}, which no value can be compared with")
}

// Units.

pub fn takes_bare_number(number: &str, si_unit: &str) -> String {
    format!("IDS takes the bare number in {si_unit}: {number}")
}

pub fn implausible_measure(written: &str, si_unit: &str, meant_unit: &str, in_si: &str) -> String {
    format!("IDS reads this as {written} {si_unit}; for {written} {meant_unit}, write {in_si}")
}

// Texts that are not what they seem.

pub const LIST_IN_SIMPLE_VALUE: &str =
    "a simpleValue is one exact text, not a list; use an enumeration";

pub fn padded_text(trimmed: &str) -> String {
    let trimmed = words::quoted(trimmed);
    format!("the white space around {trimmed} is part of the value")
}

pub fn only_looks_like(usual: &str) -> String {
    format!("this looks like {} but is not", words::quoted(usual))
}

// Restrictions.

pub const USE_RANGE_OR_ENUMERATION: &str = "use a range or an enumeration";

pub fn missing_base(right: &str) -> String {
    format!("a restriction needs a base, here {right}")
}

pub fn wrong_base(written: &str, right: &str) -> String {
    let written = words::name(written);
    format!("the base must be {right} for this value, not {written}")
}

pub fn unknown_base(written: &str, right: &str) -> String {
    let written = words::name(written);
    format!("{written} is not a base that IDS knows; this value needs {right}")
}

pub fn does_not_apply(tag: &str, base: Base) -> String {
    let kind = match base {
        Base::String => "a text",
        Base::Integer | Base::Double => "a number",
        Base::Boolean | Base::Logical => "a boolean",
        _ => "a date or time",
    };
    format!("`{tag}` does not apply to {kind}, so nothing matches")
}

pub fn left_out_and_ignored(tag: &str) -> String {
    format!(
        "IDS leaves out `{tag}`, so checkers differ: here it is ignored, and every space counts"
    )
}

pub fn left_out_and_enforced(tag: &str) -> String {
    format!(
        "IDS leaves out `{tag}`, so checkers differ: here it is enforced, and others may ignore it"
    )
}

pub fn empty_range(value: &Value) -> String {
    format!("no value can be {}", describe::constraint(value, None))
}

pub fn option_ruled_out(option: &str) -> String {
    let option = words::name(option);
    format!("{option} can never match: the rest of this restriction rules it out")
}
