//! What the workbooks that we write share: their look, long lists, and Excel's limits.

mod book;
mod list;
pub mod styles;

pub use book::{fitted, workbook};
pub use list::{Column, Content, List, Value};
