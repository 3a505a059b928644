//! Pieces of English for messages.

use std::fmt::Display;

use ids_schema::Class;

use crate::lexical::{round, write_number};

/// How many items of a list a message shows.
const SHOWN: usize = 6;

/// Someone's text on one line, with no control characters, cut short if it is long.
pub fn short(text: &str) -> String {
    const MOST: usize = 80;
    let shown = text.chars().take(MOST).map(|c| {
        if c.is_control() {
            c.escape_default().to_string()
        } else {
            c.into()
        }
    });
    shown
        .chain(text.chars().nth(MOST).map(|_| "…".into()))
        .collect()
}

pub fn quoted(text: &str) -> String {
    format!("\"{}\"", short(text))
}

/// A name or value as it is, or in quotes where its ends would be unclear.
pub fn name(text: &str) -> String {
    let is_plain = !text.is_empty() && !text.contains(|c: char| c.is_whitespace() || c == ',');
    if is_plain { short(text) } else { quoted(text) }
}

/// "a, b or c". A long list ends in how many more there are.
pub fn list<T: Display>(items: impl IntoIterator<Item = T>, conjunction: &str) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<_> = items
        .by_ref()
        .take(SHOWN + 1)
        .map(|item| item.to_string())
        .collect();
    let more = items.count();
    if more > 0 {
        shown[SHOWN] = format!("{} more", count(more + 1));
    }
    match shown.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, rest)) if conjunction.is_empty() && more == 0 => {
            format!("{}, {last}", rest.join(", "))
        }
        Some((last, rest)) if conjunction.is_empty() => format!("{} and {last}", rest.join(", ")),
        Some((last, rest)) => format!("{} {conjunction} {last}", rest.join(", ")),
        None => String::new(),
    }
}

/// 12,345
pub fn count(number: usize) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", count(number / 1000), number % 1000)
    }
}

/// "1 wall", "2 walls"
pub fn counted(number: usize, noun: &str) -> String {
    format!(
        "{} {}",
        count(number),
        if number == 1 {
            noun.into()
        } else {
            plural(noun)
        }
    )
}

pub fn plural(noun: &str) -> String {
    match noun.strip_suffix('y') {
        Some(stem) if !stem.ends_with(['a', 'e', 'o']) => format!("{stem}ies"),
        _ if ["s", "x", "ch"].iter().any(|end| noun.ends_with(end)) => format!("{noun}es"),
        _ => format!("{noun}s"),
    }
}

pub fn with_article(noun: &str) -> String {
    format!(
        "{} {noun}",
        if noun.starts_with(['a', 'e', 'i', 'o', 'I']) {
            "an"
        } else {
            "a"
        }
    )
}

/// `BuildingStorey` as "building storey".
pub fn from_camel_case(name: &str) -> String {
    let mut words = String::new();
    for (previous, letter) in std::iter::once('A').chain(name.chars()).zip(name.chars()) {
        words.extend((previous.is_lowercase() && letter.is_uppercase()).then_some(' '));
        words.extend(letter.to_lowercase());
    }
    words
}

/// "wall" for `IfcWall` and `IfcWallStandardCase`.
pub fn class_noun(class: &'static Class) -> String {
    from_camel_case(&class.general_case().name["Ifc".len()..])
}

/// Units that people use, by the SI unit: the symbol, how many of them make one SI unit, and where their zero is.
pub const EVERYDAY_UNITS: [(&str, &str, f64, f64); 19] = [
    ("m", "mm", 1e3, 0.0),
    ("m", "cm", 1e2, 0.0),
    ("m", "km", 1e-3, 0.0),
    ("m", "ft", 1.0 / 0.3048, 0.0),
    ("m", "in", 1.0 / 0.0254, 0.0),
    ("m²", "mm²", 1e6, 0.0),
    ("m²", "cm²", 1e4, 0.0),
    ("m³", "l", 1e3, 0.0),
    ("m³", "mm³", 1e9, 0.0),
    ("m³/s", "l/s", 1e3, 0.0),
    ("kg", "t", 1e-3, 0.0),
    ("kg", "g", 1e3, 0.0),
    ("rad", "°", 180.0 / std::f64::consts::PI, 0.0),
    ("K", "°C", 1.0, 273.15),
    ("s", "min", 1.0 / 60.0, 0.0),
    ("s", "h", 1.0 / 3600.0, 0.0),
    ("W", "kW", 1e-3, 0.0),
    ("N", "kN", 1e-3, 0.0),
    ("Pa", "MPa", 1e-6, 0.0),
];

/// An SI value in the unit that people would use for it, where that is another: 0.9 m is "900 mm".
pub fn everyday(value: f64, si_unit: &str) -> Option<String> {
    let (_, symbol, factor, zero) = EVERYDAY_UNITS.into_iter().find(|(si, ..)| *si == si_unit)?;
    let shown = round((value - zero) * factor, if symbol == "°" { 4 } else { 9 });
    let is_handy = zero != 0.0 || (1.0..100_000.0).contains(&shown.abs());
    is_handy.then(|| {
        format!(
            "{}{}{symbol}",
            write_number(shown),
            if symbol == "°" { "" } else { " " }
        )
    })
}
