//! The real file system: what the workspace reads, what the doors write, and searches for files.

mod files;
mod guard;
pub mod search;
mod system;
mod unfinished;
mod write;

pub use files::{Disk, real};
pub use guard::refuse_overwriting;
pub use unfinished::abandon_unfinished_files;
pub use write::write_atomically;
