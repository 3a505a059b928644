//! Makes the small pieces of English that messages need, such as lists, plurals and quotes.

use std::fmt::Display;

use ids_schema::Class;

pub use crate::everyday::{EVERYDAY_UNITS, everyday};

/// How many items of a list a message shows.
const SHOWN_ITEMS: usize = 6;

/// How many characters of someone's text a message shows.
const SHOWN_CHARACTERS: usize = 80;

/// Someone's text on one line, with no control characters, cut short if it is long.
pub fn short(text: &str) -> String {
    let mut shown = String::with_capacity(text.len().min(4 * SHOWN_CHARACTERS));
    for (index, character) in text.chars().enumerate() {
        if index == SHOWN_CHARACTERS {
            shown.push('…');
            break;
        }
        if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

pub fn quoted(text: &str) -> String {
    ["\"", &short(text), "\""].concat()
}

/// A name or value as it is, or in quotes where its ends would be unclear.
pub fn name(text: &str) -> String {
    let is_separator = |character: char| character.is_whitespace() || character == ',';
    let is_plain = !text.is_empty() && !text.contains(is_separator);
    if is_plain { short(text) } else { quoted(text) }
}

/// "a, b or c", or "a, b, c" if the conjunction is empty. A long list ends in how many more it has.
pub fn list<T: Display>(items: impl IntoIterator<Item = T>, conjunction: &str) -> String {
    let mut items = items.into_iter();
    // One item more is shown if it is the last, since "1 more" would be no shorter.
    let first_items = items.by_ref().take(SHOWN_ITEMS + 1);
    let mut shown: Vec<_> = first_items.map(|item| item.to_string()).collect();
    let left_over = items.count();
    if left_over > 0 {
        shown[SHOWN_ITEMS] = format!("{} more", count(left_over + 1));
    }
    let last = shown.pop().unwrap_or_default();
    if shown.is_empty() {
        return last;
    }
    let earlier = shown.join(", ");
    match conjunction {
        "" if left_over == 0 => format!("{earlier}, {last}"),
        "" => format!("{earlier} and {last}"),
        _ => format!("{earlier} {conjunction} {last}"),
    }
}

/// "a, b and c"
pub fn all_of<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    list(items, "and")
}

/// "a, b or c"
pub fn any_of<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    list(items, "or")
}

/// A number with its thousands set apart: "12,345".
pub fn count(number: usize) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", count(number / 1000), number % 1000)
    }
}

/// "1 wall", "2 walls"
pub fn counted(number: usize, noun: &str) -> String {
    if number == 1 {
        return format!("1 {noun}");
    }
    format!("{} {}", count(number), plural(noun))
}

pub fn plural(noun: &str) -> String {
    match noun.strip_suffix('y') {
        Some(stem) if !stem.ends_with(['a', 'e', 'o']) => format!("{stem}ies"),
        _ if ["s", "x", "ch"].iter().any(|end| noun.ends_with(end)) => format!("{noun}es"),
        _ => format!("{noun}s"),
    }
}

/// "a wall", "an element", "an IFCWALL"
pub fn with_article(noun: &str) -> String {
    let sounds_like_vowel = noun.starts_with(['a', 'e', 'i', 'o', 'I']);
    let article = if sounds_like_vowel { "an" } else { "a" };
    format!("{article} {noun}")
}

/// `BuildingStorey` as "building storey".
pub fn from_camel_case(name: &str) -> String {
    let mut words = String::new();
    let mut follows_lowercase = false;
    for letter in name.chars() {
        if follows_lowercase && letter.is_uppercase() {
            words.push(' ');
        }
        words.extend(letter.to_lowercase());
        follows_lowercase = letter.is_lowercase();
    }
    words
}

/// "wall" for `IfcWall` and `IfcWallStandardCase`.
pub fn class_noun(class: &'static Class) -> String {
    from_camel_case(&class.general_case().name["Ifc".len()..])
}
