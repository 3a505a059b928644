//! Changes that mend no fault, but save typing.

mod additions;
mod at_cursor;
mod cardinalities;
mod refactoring;
mod value_forms;

pub use at_cursor::refactorings;
pub use refactoring::Refactoring;
