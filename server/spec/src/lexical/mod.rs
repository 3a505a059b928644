//! Reads and writes numbers, booleans, dates, times and durations as XML Schema writes them.

mod dates;
mod durations;
mod numbers;
mod types;

pub use dates::{compare_temporal, temporal};
pub(crate) use numbers::digits;
pub use numbers::{is_within_tolerance, number, round, write_number};
pub use types::{base, boolean, is_valid, write};
