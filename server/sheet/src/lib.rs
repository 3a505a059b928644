//! Turns the bytes of a workbook or a CSV file into sheets of cells, however it was saved.
//!
//! Start with [`Workbook::read`]. Nothing here knows what the cells mean. [`write`](mod@write)
//! goes the other way, and an [`Addition`] adds rows to a file that is there.

mod address;
mod append;
mod cell;
mod cell_map;
mod error;
pub mod formulas;
mod limits;
mod read;
mod sentences;
mod sheet;
mod workbook;
pub mod write;

pub use address::Address;
pub use append::Addition;
pub use cell::{Cell, Kind};
pub use cell_map::CellMap;
pub use error::ReadError;
/// Headers, keywords and the names of sheets are compared in this form.
pub use ids_spec::similar::fold;
pub use limits::{MAX_CELLS, MAX_UNZIPPED_SIZE};
pub use read::{ENDINGS, is_spreadsheet};
pub use sheet::{Row, Sheet};
pub use workbook::Workbook;
