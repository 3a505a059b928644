//! The failures that a project has accepted: their table, what each row covers, and the rows that
//! cover nothing or too much.

mod date;
mod header;
mod matching;
mod names;
mod naming;
mod read;
mod requirements;
mod sentences;
mod table;
mod usage;
mod warnings;

pub use date::Date;
pub use header::Header;
pub use names::SpecificationNames;
pub(crate) use requirements::distinct_name;
pub use table::Waivers;
pub use warnings::WaivedFile;
pub(crate) use warnings::warns_of_rows;
