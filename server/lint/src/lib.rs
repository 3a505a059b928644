//! The audit finds what is wrong with an IDS file, and how to fix it.
//!
//! Start with [`Analysis`], which holds a document and its audit. Each rule has a file in
//! `rules/`, and all that users read is in `sentences/`.

mod analysis;
mod audit;
mod audits;
mod carriers;
mod catalogue;
mod check;
mod conflicts;
mod context;
mod diagnostic;
mod digest;
mod finding;
mod fix;
mod fixing;
mod ignore;
mod levels;
mod logic;
mod meant;
mod nodes;
mod origin;
mod pattern_sum;
mod reference;
mod rule;
pub mod rules;
mod scope;
mod sentences;
mod severity;
mod side_by_side;

pub use analysis::Analysis;
pub use audit::Audited;
pub use diagnostic::Diagnostic;
pub use finding::Finding;
pub use fix::{Fix, Safety};
pub use fixing::Selection;
pub use ignore::ignore_edit;
pub use levels::Levels;
pub use origin::Origin;
pub use pattern_sum::read_specifications;
pub use reference::reference;
pub use rule::Rule;
pub use scope::Scope;
pub use severity::Severity;
