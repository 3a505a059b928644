//! Lets the ranges that cover a table take in its new cells, as Excel does when they are typed.

use ids_spec::edits::set_attribute;
use ids_syntax::{Edit, Node, escape_attribute};

use super::markup::{add_to, name_of, number, position_of, tag};
use crate::append::addition::Plan;
use crate::append::sentences;
use crate::sheet::Position;

/// The sheet's stated size, and its filter.
pub(super) fn grow_sheet(sheet: Node, plan: &Plan) -> Vec<Edit> {
    let mut edits = Vec::new();
    if let Some(dimension) = sheet.child("dimension")
        && let Some(area) = Area::of(dimension)
    {
        let cells = plan.cells.keys();
        edits.push(cells.fold(area, Area::with).write_to(dimension));
    }
    if let Some(filter) = sheet.child("autoFilter")
        && let Some(area) = Area::of(filter).filter(|area| area.top == plan.header_row)
    {
        edits.push(area.wider(plan).longer(plan).write_to(filter));
    }
    edits
}

/// To sort a table or a filter would tear its rows from a new column that it does not take in.
pub(super) fn refuse_column_outside(range: Node, plan: &Plan) -> Result<(), String> {
    let Some(area) = Area::of(range).filter(|area| area.top == plan.header_row) else {
        return Ok(());
    };
    let grown = if can_grow(range) {
        area.wider(plan)
    } else {
        area
    };
    let mut headers = plan.row(plan.header_row);
    match headers.find(|&(column, _)| column > grown.right) {
        Some((_, heading)) => Err(sentences::column_is_outside(heading)),
        None => Ok(()),
    }
}

/// Totals must stay a table's last row, and a query decides the size of its own table.
fn can_grow(range: Node) -> bool {
    let has_totals = number(range, "totalsRowCount").is_some_and(|count| count > 0);
    let kind = range.attribute("tableType");
    !has_totals && kind.is_none_or(|kind| kind.value() == "worksheet")
}

/// What Excel calls a table. It must name a column for each cell of its header.
pub(super) fn grow_table(table: Node, plan: &Plan) -> Vec<Edit> {
    let old = Area::of(table).filter(|area| area.top == plan.header_row);
    let (Some(old), Some(columns)) = (old, table.child("tableColumns")) else {
        return Vec::new();
    };
    if !can_grow(table) {
        return Vec::new();
    }
    let mut grown = old.wider(plan);
    if old.bottom + 1 >= plan.new_rows.start {
        grown = grown.longer(plan);
    }

    let mut edits = vec![grown.write_to(table)];
    edits.extend(
        table
            .child("autoFilter")
            .map(|filter| grown.write_to(filter)),
    );
    let headers = plan.row(plan.header_row);
    let taken_in = headers.filter(|(column, _)| (old.right + 1..=grown.right).contains(column));
    let names: Vec<_> = taken_in.map(|(_, name)| name).collect();
    if !names.is_empty() {
        edits.extend(add_columns(columns, &names));
    }
    edits
}

fn add_columns(columns: Node, names: &[&str]) -> [Edit; 2] {
    let ids = columns.elements().filter_map(|column| number(column, "id"));
    let first_id = u64::from(ids.max().unwrap_or(0)) + 1;
    let element = tag(columns, "tableColumn");
    let mut written = String::new();
    for (id, name) in (first_id..).zip(names) {
        written += &format!(
            "<{element} id=\"{id}\" name=\"{}\"/>",
            escape_attribute(name)
        );
    }
    let count = columns.elements().count() + names.len();
    [
        set_attribute(columns, "count", &count.to_string()),
        add_to(columns, &written),
    ]
}

/// Its edges are inside it.
#[derive(Clone, Copy)]
struct Area {
    top: u32,
    left: u32,
    bottom: u32,
    right: u32,
}

impl Area {
    fn of(node: Node) -> Option<Area> {
        let written = node.attribute("ref")?.value();
        let (first, last) = written.split_once(':').unwrap_or((&written, &written));
        let ((top, left), (bottom, right)) = (position_of(first)?, position_of(last)?);
        Some(Area {
            top,
            left,
            bottom,
            right,
        })
    }

    fn with(self, &(row, column): &Position) -> Area {
        Area {
            top: self.top.min(row),
            left: self.left.min(column),
            bottom: self.bottom.max(row),
            right: self.right.max(column),
        }
    }

    /// With the new columns that adjoin it.
    fn wider(mut self, plan: &Plan) -> Area {
        for (column, _) in plan.row(plan.header_row) {
            if column == self.right + 1 {
                self.right = column;
            }
        }
        self
    }

    fn longer(self, plan: &Plan) -> Area {
        self.with(&(plan.new_rows.end - 1, self.left))
    }

    fn write_to(self, node: Node) -> Edit {
        let [first, last] = [(self.top, self.left), (self.bottom, self.right)].map(name_of);
        set_attribute(node, "ref", &format!("{first}:{last}"))
    }
}
