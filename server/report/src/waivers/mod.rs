//! The failures that a project has accepted: their table, what each row covers, and the rows that
//! cover nothing.

mod date;
mod header;
mod idle;
mod matching;
mod naming;
mod read;
mod sentences;
mod table;

pub use date::Date;
pub use header::Header;
pub use idle::WaivedFile;
pub use table::Waivers;
