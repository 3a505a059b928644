//! Everything that this crate says to users, by topic.

mod found;
mod guesses;
mod lines;
mod near_misses;
mod notes;
mod phrase;
mod remedies;
mod unchecked;

pub(crate) use found::*;
pub(crate) use guesses::*;
pub(crate) use lines::*;
pub(crate) use near_misses::*;
pub(crate) use notes::*;
pub use phrase::Phrase;
pub(crate) use remedies::*;
pub(crate) use unchecked::*;
