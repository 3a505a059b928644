//! What a check gives: counts, failures by cause, near misses and notes.

mod failures;
mod lines;
mod near_miss;
mod note;
mod summary;

pub use failures::{Cause, Failures};
pub use near_miss::{NearMiss, Remedy};
pub use note::{Note, NoteKind};
pub use summary::Outcome;
