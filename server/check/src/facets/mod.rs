//! One file for each facet: when an element matches, what it has instead, and what nearly matches.

mod attribute;
mod classification;
mod dispatch;
mod entity;
mod material;
mod part_of;
mod property;

pub(crate) use dispatch::{failures, with_judge};
pub(crate) use entity::has_predefined_type;
