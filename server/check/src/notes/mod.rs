//! Finds what is suspect about a check, whatever its verdict. Each kind of note has a file.

mod doubt;
mod gather;
mod left_out;
mod nothing_selected;
mod scale;
mod schema;
mod subclasses;

pub(crate) use gather::gather;
pub(crate) use nothing_selected::expected_at_first;
pub(crate) use subclasses::subclasses_reaching;
