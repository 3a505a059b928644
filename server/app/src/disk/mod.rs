//! The real file system: what the workspace reads, what the doors write, and searches for files.

mod files;
mod guard;
pub mod search;
mod system;
mod write;

pub use files::{Disk, real};
pub use guard::refuse_overwriting;
pub use write::write_atomically;
