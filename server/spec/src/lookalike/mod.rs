//! Finds texts that look the same but are not, and the character that makes the difference.

mod difference;
mod forms;

pub use difference::difference;
pub use forms::{is_plain, latin, skeleton, tidy};
