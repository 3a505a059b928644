//! What the dictionaries say to people.

use std::fmt::Display;

use ids_model::Flaw;
use ids_spec::words::{all_of, any_of, counted, name, quoted};
use ids_spec::{Limit, describe, lexical};

// Files.

pub const UNKNOWN_ENDING: &str =
    "a dictionary is bSDD JSON, an IFC classification library, a workbook or a CSV file";
pub const SAVE_AS_UTF8: &str = "this is not UTF-8; save the file as UTF-8";
pub const EMPTY: &str = "the file is empty; download or export it again";
pub const CUT_OFF: &str = "the file ends before its JSON is complete; download or export it \
    again, or add the closing quote or bracket";
pub const NOT_BSDD: &str = "this JSON is no bSDD dictionary, as it has no Classes";
pub const NO_CODE: &str = "this class has no Code";
pub const NO_PROPERTY_CODE: &str = "this property has neither a PropertyCode nor a PropertyUri";
pub const TOO_DEEP: &str = "the classes are nested too deeply here";
pub const NO_CLASSIFICATION: &str = "it holds no IfcClassification that has a name and codes";
pub const NO_IDENTIFICATION: &str = "this IfcClassificationReference has no code";
pub const GARBLED: &str = "this IfcClassificationReference must start with a location, a code and \
    a name, each a text or $, and then the record that it stands under";
pub const NO_SYSTEM: &str = "this IfcClassificationReference leads to no IfcClassification";
pub const NO_COLUMNS: &str =
    "it has no codes with titles; head one column \"Code\" and another \"Title\"";

pub fn at_line(line: usize, fault: impl Display) -> String {
    format!("line {line}: {fault}")
}

pub fn at_column(line: usize, column: usize, fault: impl Display) -> String {
    format!("line {line}, column {column}: {fault}")
}

pub fn at_cell(cell: &str, fault: impl Display) -> String {
    format!("{cell}: {fault}")
}

pub fn not_json(cause: &str) -> String {
    format!("this is not valid JSON: {cause}; check the commas, quotes and brackets here")
}

pub fn flaw(flaw: Flaw) -> &'static str {
    match flaw {
        Flaw::Malformed => {
            "this record is malformed; check its =, brackets and semicolon, and double each \
             apostrophe in a text"
        }
        Flaw::RepeatedId => "an earlier record has this record's number; give it another",
        Flaw::UnknownClass => "the file's schema has no such entity; check its spelling",
    }
}

pub fn repeated_code(code: &str) -> String {
    format!(
        "the Code {} is used twice; remove or rename one",
        name(code)
    )
}

pub fn undefined_property(code: &str) -> String {
    format!(
        "no property has the Code {}; add it to Properties, or give a PropertyUri",
        name(code)
    )
}

pub fn expected(kind: &str, found: &str) -> String {
    format!("{kind} belongs here, not {}", name(found))
}

pub const AN_OBJECT: &str = "an object";
pub const A_LIST: &str = "a list";
pub const A_TEXT: &str = "a text";
pub const A_NUMBER: &str = "a number";
pub const A_DATA_TYPE: &str = "Boolean, Character, Integer, Real, String or Time";

pub fn retyped_code(shown: &str) -> String {
    format!(
        "the code {shown} is stored as a number or a date, which turns 21.10 into 21.1; format \
         the column as text and enter the codes again"
    )
}

pub fn faulty_cell(shown: &str) -> String {
    format!(
        "the code is {}, which is no value; calculate and save the sheet",
        quoted(shown)
    )
}

pub fn with_more(first: String, more: usize) -> String {
    match more {
        0 => first,
        _ => format!("{first} (and {})", counted(more, "more fault")),
    }
}

// Codes.

pub fn lineage(nearest_first: impl Iterator<Item = String>, is_withdrawn: bool) -> String {
    let mark = if is_withdrawn { "(withdrawn) " } else { "" };
    format!("{mark}{}", nearest_first.collect::<Vec<_>>().join(" ‹ "))
}

pub fn pattern_matches(
    pattern: &str,
    count: usize,
    labels: impl Iterator<Item = String>,
) -> String {
    const MOST_NAMED: usize = 3;
    let named: Vec<_> = labels.take(MOST_NAMED).collect();
    let lead = match count {
        0 => "",
        1..=MOST_NAMED => ": ",
        _ => ", such as ",
    };
    format!("{pattern} {}{lead}{}", matches(count), named.join("; "))
}

pub fn matches(codes: usize) -> String {
    format!("matches {}", counted(codes, "code"))
}

// Properties.

pub const NO_UNIT: &str = "it has a dimension, but names no unit for its limits";

pub fn several_units(units: &[String]) -> String {
    format!("its limits may be in {}", any_of(units))
}

pub fn unsuitable_unit(unit: &str, data_type: &str) -> String {
    format!(
        "its limits are in {}, which does not convert to {data_type}",
        name(unit)
    )
}

pub fn no_number(value: &str) -> String {
    format!("it is a number, but allows {}", quoted(value))
}

pub fn limits(
    values: &[String],
    bounds: &[(Limit, f64)],
    pattern: Option<&str>,
    si_unit: Option<&str>,
) -> String {
    let unit = si_unit.map(|unit| format!(" {unit}")).unwrap_or_default();
    let mut parts = Vec::new();
    if !values.is_empty() {
        parts.push(any_of(values.iter().map(|value| name(value))) + &unit);
    }
    for &(limit, bound) in bounds {
        let number = lexical::write_number(bound);
        parts.push(describe::within(limit, &number, &format!("{number}{unit}")));
    }
    parts.extend(pattern.map(|pattern| format!("what matches {}", name(pattern))));
    all_of(parts)
}
