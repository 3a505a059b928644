//! What reports need of a checked model, so that the model itself need not stay in memory.
//!
//! No format sees a model. It asks the extract, which has the short facts at hand. The long lists
//! come from the model while that is there, and from the spool once it is let go.

mod check;
mod details;
mod facts;
mod provenance;
mod roster;
mod structure;

pub use check::Check;
pub(crate) use details::Details;
pub use details::Needs;
pub use facts::Extract;
pub(crate) use provenance::Provenance;
pub(crate) use roster::Roster;
pub(crate) use structure::Structure;
