//! The rules about the cells of a spreadsheet. The import finds what they report.

pub mod ambiguous_cell;
pub mod unreadable_cell;
pub mod unused_cells;
