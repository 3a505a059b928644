//! Loads a model: `file` reads the records, and `build` has the other modules index them.

mod build;
mod contexts;
mod file;
mod global_ids;
mod lenient;
mod links;
mod oddities;
mod piece;
mod raw_bytes;
mod references;
mod screen;
mod set_records;
mod sets;
mod units;

pub(crate) use build::records_and_units;
