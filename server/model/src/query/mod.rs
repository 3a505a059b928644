//! The questions that a finished model answers, with one file for each topic.

pub(crate) mod classification;
pub(crate) mod element;
mod guesses;
mod material;
mod origin;
pub(crate) mod property;
pub(crate) mod sets;
mod storey;
mod templates;
mod unit_records;
mod units;
pub(crate) mod value;
