//! The ways in which a value nearly matches, and the edits that would let it.

mod number;
mod pattern;
mod text;
mod unit;
mod wanted;

pub(crate) use number::{bare, show};
pub(crate) use text::{loose_forms, same_numbers};
pub(crate) use unit::{EverydayUnit, conversion, everyday_units};
pub(crate) use wanted::Wanted;
