//! Reads classification dictionaries, and answers questions about their codes and properties.
//!
//! Each file is read as a [`Dictionary`]. They are collected into [`Dictionaries`], where the files
//! of one [`System`] are merged.

mod code;
mod definition;
mod dictionaries;
mod entry;
mod gloss;
mod key;
mod nearest;
mod part;
mod read;
mod search;
mod sentences;
mod sets;
mod system;

pub use code::{Code, Kind};
pub use definition::Definition;
pub use dictionaries::Dictionaries;
pub use entry::Entry;
pub use gloss::Gloss;
pub use nearest::Nearest;
pub use read::{Dictionary, is_dictionary};
pub use search::{Rank, Search};
pub use system::System;
