//! Lets many specifications select their elements without each looking at every one.
//!
//! The specifications of a catalogue start alike, and then ask for different values in one place.
//! So the elements that get that far are filed once, by what they have there.

mod address;
mod filed;
mod shelf;

pub(crate) use address::Address;
pub(crate) use filed::Filed;
pub(crate) use shelf::Shelf;
