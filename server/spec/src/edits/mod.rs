//! Makes small changes to a tree, and keeps the author's layout while it does so.

mod attributes;
mod elements;
mod set_aside;
mod values;

pub use attributes::{remove_attribute, set_attribute, set_occurs};
pub use elements::{insert_after, insert_child, remove, rename, replace, separator, set_text};
pub use set_aside::{SET_ASIDE, set_aside, set_aside_before, set_aside_comment};
pub use values::{add_options, set_literal};

pub use crate::layout::{indentation, indentation_at, starts_line};
