//! Checks specifications against a model, and gives the outcomes with their reasons.
//!
//! `verdict` runs one check. `facets` has a judge for each kind of facet, and `tasks` runs a judge
//! over many elements. `checker` runs many checks, and keeps what they share in an `index`.

mod case;
mod checker;
mod counts;
mod facets;
mod found;
mod grouping;
mod index;
mod judge;
mod near;
mod notes;
mod outcome;
mod select;
mod sentences;
pub mod survey;
mod tasks;
mod unchecked;
mod verdict;

pub use case::Case;
pub use checker::Checker;
pub use found::values_found;
pub use outcome::{
    Cause, Failures, NearMiss, Note, NoteKind, Outcome, Remedy, Selected, Waived, Waiver,
};
pub use select::{geometry_needed, select, select_before};
pub use sentences::Phrase;
pub use unchecked::{Unchecked, physical_classes};
pub use verdict::check;
