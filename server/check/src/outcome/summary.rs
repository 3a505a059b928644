//! The outcome of one specification for one model.

use super::failures::Failures;
use super::note::Note;

/// Spans and edits count from the start of the specification.
#[derive(Debug)]
pub struct Outcome {
    pub passes: bool,
    /// How many elements are selected.
    pub applicable: usize,
    /// How many elements fail. One that fails several requirements counts once.
    pub failed: usize,
    /// How many elements are left after each facet of the applicability.
    pub remaining: Vec<usize>,
    /// One for each requirement.
    pub requirements: Vec<Failures>,
    /// All that a prohibited specification selects.
    pub prohibited: Failures,
    pub notes: Vec<Note>,
}
