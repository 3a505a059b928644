//! Matches the patterns of XML Schema (XSD), which cover the whole value, in linear time.

mod alphabet;
mod classes;
mod compiled;
mod cursor;
mod faults;
mod limits;
mod translate;

pub use compiled::{Pattern, escape};
pub use faults::{Fault, PatternError, Quirk, QuirkKind};
pub use limits::MAX_COMPILED_SIZE;
