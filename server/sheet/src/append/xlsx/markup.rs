//! Reads the places that a sheet's XML names, and writes elements into it.

use ids_syntax::{Edit, Node, Span};

use crate::address::Address;
use crate::sheet::Position;

/// The row and the column of a name such as `F12` or `$F$12`.
pub(super) fn position_of(name: &str) -> Option<Position> {
    let name = name.replace('$', "").to_ascii_uppercase();
    let (letters, digits) = name.split_at(name.find(|sign: char| !sign.is_ascii_uppercase())?);
    let mut column: u32 = 0;
    for letter in letters.bytes() {
        column = (column.checked_mul(26)?).checked_add(u32::from(letter - b'A') + 1)?;
    }
    let row: u32 = digits.parse().ok()?;
    Some((row.checked_sub(1)?, column.checked_sub(1)?))
}

pub(super) fn name_of((row, column): Position) -> String {
    let sheet = 0;
    Address { sheet, row, column }.in_sheet()
}

pub(super) fn number(node: Node, attribute: &str) -> Option<u32> {
    node.attribute(attribute)?.value().trim().parse().ok()
}

/// The name that a new element needs to be in the namespace of `relative`.
pub(super) fn tag(relative: Node, name: &str) -> String {
    match relative.prefix() {
        "" => name.into(),
        prefix => format!("{prefix}:{name}"),
    }
}

/// Adds to the end of an element, which may be written as `<tag/>` so far.
pub(super) fn add_to(parent: Node, written: &str) -> Edit {
    if let Some(content) = parent.content() {
        return Edit::insert(content.end, written);
    }
    let end = parent.span().end;
    let closing = format!(">{written}</{}>", parent.written_name());
    Edit::replace(Span::new(end - "/>".len(), end), closing)
}
