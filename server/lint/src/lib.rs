//! Specifications and the IFC facts to diagnostics and fixes.

mod analysis;
mod audit;
mod conflicts;
mod finding;
mod fixing;
mod ignore;
mod logic;
mod meant;
mod reference;
mod rule;
pub mod rules;
mod scope;

pub use analysis::Analysis;
pub use audit::Audited;
pub use finding::{Diagnostic, Finding, Fix, Safety, Severity};
pub use fixing::Selection;
pub use ignore::ignore_edit;
pub use reference::reference;
pub use rule::{Levels, Rule};
pub use scope::Scope;
