//! Writes texts into a sheet's rows. Rows and cells that are only formatted may be there already.

use std::collections::BTreeMap;

use ids_spec::edits::remove_attribute;
use ids_syntax::{Edit, Node, escape_text, is_xml_char};

use super::markup::{add_to, name_of, number, position_of, tag};
use crate::append::addition::Plan;
use crate::append::sentences;
use crate::sheet::Position;

/// `data` is the element `sheetData`.
pub(super) fn fill(data: Node, plan: &Plan) -> Result<Vec<Edit>, String> {
    let mut rows = Children::of(data, "row", |row| number(row, "r")?.checked_sub(1));
    for index in std::iter::once(plan.header_row).chain(plan.new_rows.clone()) {
        if plan.row(index).next().is_none() {
            continue;
        }
        match rows.at(index) {
            Some(row) => rows.edits.extend(fill_row(data, row, index, plan)?),
            None => rows.insert(index, new_row(data, index, plan)),
        }
    }
    Ok(rows.into_edits())
}

fn new_row(data: Node, index: u32, plan: &Plan) -> String {
    let mut cells = String::new();
    for (column, text) in plan.row(index) {
        cells += &new_cell(data, (index, column), column_style(data, column), text);
    }
    let row = tag(data, "row");
    format!("<{row} r=\"{}\">{cells}</{row}>", index + 1)
}

/// A cell gets the style that it would have if it were typed, and a header that of its neighbour.
fn fill_row(data: Node, row: Node, index: u32, plan: &Plan) -> Result<Vec<Edit>, String> {
    let column_of = |cell: Node| Some(position_of(&cell.attribute("r")?.value())?.1);
    let mut cells = Children::of(row, "c", column_of);
    for (column, text) in plan.row(index) {
        let old = cells.at(column);
        if old.is_some_and(|old| old.child("f").is_some()) {
            return Err(sentences::holds_formula(&name_of((index, column))));
        }
        let neighbour = cells.before(column).filter(|_| index == plan.header_row);
        let style = match neighbour.or(old) {
            Some(cell) => number(cell, "s"),
            None => number(row, "s").or_else(|| column_style(data, column)),
        };
        let written = new_cell(data, (index, column), style, text);
        match old {
            Some(old) => cells.edits.push(Edit::replace(old.span(), written)),
            None => cells.insert(column, written),
        }
    }
    // It is only a hint at which columns are in use, and may be wrong now.
    cells.edits.extend(remove_attribute(row, "spans"));
    Ok(cells.into_edits())
}

fn column_style(data: Node, column: u32) -> Option<u32> {
    let covers = |group: &Node| {
        let limits = number(*group, "min").zip(number(*group, "max"));
        limits.is_some_and(|(first, last)| (first..=last).contains(&(column + 1)))
    };
    let group = data.parent()?.child("cols")?.elements().find(covers)?;
    number(group, "style")
}

/// The text stands in the cell itself, so the workbook's shared texts need no change.
fn new_cell(data: Node, position: Position, style: Option<u32>, text: &str) -> String {
    let [cell, inline, content] = ["c", "is", "t"].map(|name| tag(data, name));
    let (name, text) = (name_of(position), escape(text));
    let style = style
        .map(|style| format!(" s=\"{style}\""))
        .unwrap_or_default();
    format!(
        "<{cell} r=\"{name}\"{style} t=\"inlineStr\"><{inline}>\
        <{content} xml:space=\"preserve\">{text}</{content}></{inline}></{cell}>"
    )
}

/// Excel writes what XML cannot hold as `_x0007_`, so a text that looks like that is escaped too.
fn escape(text: &str) -> String {
    let starts_code = |rest: &str| match rest.as_bytes().get(..7) {
        Some([b'_', b'x', digits @ .., b'_']) => digits.iter().all(u8::is_ascii_hexdigit),
        _ => false,
    };
    let mut escaped = String::new();
    for (offset, letter) in text.char_indices() {
        if !is_xml_char(letter) || starts_code(&text[offset..]) {
            escaped += &format!("_x{:04X}_", u32::from(letter));
        } else {
            escaped.push(letter);
        }
    }
    escape_text(&escaped)
}

/// The rows of a sheet or the cells of a row, with the edits that keep them in their order.
struct Children<'a> {
    parent: Node<'a>,
    by_place: BTreeMap<u32, Node<'a>>,
    edits: Vec<Edit>,
    /// What goes after the last of them.
    tail: String,
}

impl<'a> Children<'a> {
    /// One that does not state its place follows the one before it.
    fn of(parent: Node<'a>, name: &str, stated: impl Fn(Node) -> Option<u32>) -> Children<'a> {
        let mut by_place = BTreeMap::new();
        let mut next = 0;
        for child in parent.elements().filter(|child| child.name() == name) {
            let place = stated(child).unwrap_or(next);
            by_place.insert(place, child);
            next = place.saturating_add(1);
        }
        Children {
            parent,
            by_place,
            edits: Vec::new(),
            tail: String::new(),
        }
    }

    fn at(&self, place: u32) -> Option<Node<'a>> {
        self.by_place.get(&place).copied()
    }

    fn before(&self, place: u32) -> Option<Node<'a>> {
        let (_, &child) = self.by_place.range(..place).next_back()?;
        Some(child)
    }

    /// Places must come in rising order.
    fn insert(&mut self, place: u32, written: String) {
        match self.by_place.range(place..).next() {
            Some((_, next)) => self.edits.push(Edit::insert(next.span().start, written)),
            None => self.tail += &written,
        }
    }

    fn into_edits(mut self) -> Vec<Edit> {
        if !self.tail.is_empty() {
            self.edits.push(match self.by_place.last_key_value() {
                Some((_, last)) => Edit::insert(last.span().end, self.tail),
                None => add_to(self.parent, &self.tail),
            });
        }
        self.edits
    }
}
