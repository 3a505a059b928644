//! What a check gives: counts, failures by cause, near misses and notes.

mod failures;
mod lines;
mod near_miss;
mod note;
mod selected;
mod summary;
mod waived;

pub use failures::{Cause, Failures};
pub use near_miss::{NearMiss, Remedy};
pub use note::{Note, NoteKind};
pub use selected::Selected;
pub(crate) use selected::Share;
pub use summary::Outcome;
pub(crate) use summary::count_failed;
pub use waived::{Waived, Waiver};
