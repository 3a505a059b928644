//! Matches the patterns of XML Schema (XSD), which cover the whole value, in linear time.

mod alphabet;
mod automaton;
mod classes;
mod compiled;
mod cursor;
mod faults;
mod limits;
mod shared;
mod size;
mod translate;

pub use compiled::{Pattern, escape, is_well_formed};
pub use faults::{Fault, PatternError, Quirk, QuirkKind};
pub use limits::{MAX_COMPILED_SIZE, MAX_TOTAL_SIZE};
