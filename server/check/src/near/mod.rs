//! The ways in which a value nearly matches, and the edits that would let it.

mod number;
mod pattern;
mod text;
mod wanted;

pub(crate) use number::{conversion, show};
pub(crate) use text::same_numbers;
pub(crate) use wanted::Wanted;
