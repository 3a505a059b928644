//! Writes a value into a cell, in quotes wherever it would not be read back as it is.

use ids_schema::Base;
use ids_sheet::{Address, Cell, Kind, Workbook};
use ids_spec::lexical;

use super::quoting::{OPENING_QUOTES, has_fragile_character, quote};
use super::read::{Reader, Role};
use super::words::{LABELS, OPERATORS, TEXT_ON_SHEET, after_label};
use crate::cells::truth;
use crate::draft::{Part, Text, Value};
use crate::notes::Notes;

#[derive(Clone, Copy)]
pub(crate) struct Writer {
    /// A CSV file cannot say that a cell is text, so Excel would make a number of `21.10`.
    pub is_csv: bool,
}

impl Writer {
    /// A name, a description or another text that is never a list.
    pub fn text(self, text: &str) -> String {
        let is_bare = survives(text)
            && !self.is_retyped(text, Role::TEXT)
            && after_label(text, TEXT_ON_SHEET).is_none();
        if is_bare { text.into() } else { quote(text) }
    }

    /// The items of its list.
    pub fn options(self, value: &Value, role: Role) -> Vec<String> {
        let option = |option: &Text| {
            let text = &option.value;
            // A negative number is harmless alone, but with a bar after it Excel sees a formula.
            let is_bare = (survives(text) || (value.as_simple().is_some() && is_negative(text)))
                && !self.is_retyped(text, role)
                && reads_as(text, Part::Option, text, role);
            if is_bare { text.clone() } else { quote(text) }
        };
        value.texts(Part::Option).map(option).collect()
    }

    /// The line that holds these items of a value.
    pub fn list(self, options: &[String], value: &Value) -> Option<String> {
        match options {
            [] => None,
            // The bar tells a list of one from a simple value.
            [only] if value.is_list && value.parts.len() == 1 => Some(format!("{only} |")),
            _ => Some(options.join(" | ")),
        }
    }

    /// A line for each part of a value that is no item of its list.
    pub fn other_lines(self, value: &Value, role: Role) -> Vec<String> {
        let mut lines = Vec::new();
        for (part, Text { value: text, .. }) in &value.parts {
            let Some(start) = start_of_line(*part) else {
                continue;
            };
            let bare = format!("{start} {text}");
            let is_bare = !text.is_empty()
                && text.trim() == text
                && !has_fragile_character(text)
                && reads_as(&bare, *part, text, role);
            lines.push(match is_bare {
                true => bare,
                false => format!("{start} {}", quote(text)),
            });
        }
        lines
    }

    /// Whether a spreadsheet that opens the CSV file could store the text as something else.
    fn is_retyped(self, text: &str, role: Role) -> bool {
        let base = role.base();
        if !self.is_csv || base.is_some_and(|base| base.is_number() || base == Base::Boolean) {
            return false;
        }
        let is_small_integer = text.parse::<i32>().is_ok_and(|it| it.to_string() == text);
        let is_numeric_sign = |sign: char| sign.is_ascii_digit() || " .,:/%+-eE".contains(sign);
        let has_digit = text.contains(|sign: char| sign.is_ascii_digit());
        let is_numeric = has_digit && text.chars().all(is_numeric_sign) && !is_small_integer;
        is_numeric || (text.len() > 3 && truth(text).is_some())
    }
}

fn start_of_line(part: Part) -> Option<String> {
    if let Part::Bound(wanted) = part {
        let (operator, _) = OPERATORS.into_iter().find(|&(_, limit)| limit == wanted)?;
        return Some(operator.into());
    }
    let (label, _) = LABELS.into_iter().find(|&(_, known)| known == part)?;
    Some(format!("{label}:"))
}

/// Whether a text can start a cell as it is. A formula, an error or padding could not.
fn survives(text: &str) -> bool {
    let is_formula = text.starts_with(['=', '+', '-', '@', '#', '\'', '＝', '＋', '－', '＠']);
    !text.is_empty()
        && text.trim() == text
        && !is_formula
        && !text.starts_with(OPENING_QUOTES)
        && !has_fragile_character(text)
}

fn is_negative(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or_default();
    digits.ends_with(|last: char| last.is_ascii_digit()) && lexical::number(text).is_some()
}

/// Whether the reader takes a line for this one part, and has nothing to say about it.
fn reads_as(line: &str, part: Part, text: &str, role: Role) -> bool {
    let workbook = Workbook::default();
    let mut notes = Notes::about(&workbook);
    let address = Address::default();
    let cell = Cell {
        text: line,
        kind: Kind::Text,
        address,
    };
    let read = Reader::new(&workbook, &mut notes).value(cell, role);
    read == Some(Value::of(part, Text::new(text, address))) && notes.into_sorted().is_empty()
}
