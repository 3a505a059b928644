//! Puts specifications and facets into plain sentences.
//!
//! These files choose what to say. The words themselves are in the `sentences` folder.

mod clauses;
mod entities;
mod in_full;
mod labels;
mod statements;
mod unit;
mod values;

pub use crate::sentences::values::within;
pub use clauses::{condition, demand};
pub use entities::{entity, noun};
pub use in_full::{Allowed, allowed};
pub use labels::{label, property_name};
pub use statements::{facet, rule, selects, specification, subject};
pub use unit::unit;
pub use values::{constraint, named, names};
