//! The outcome of one specification for one model.

use std::sync::Arc;

use ids_model::{Entity, Model};

use super::failures::Failures;
use super::note::Note;
use super::selected::Selected;
use super::waived::{Waived, Waiver};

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
    pub selected: Selected,
    /// One for each requirement with waived failures. Those count in none of the fields above.
    pub waived: Vec<Waived>,
    /// How many elements have failures, all of which are waived.
    pub waived_elements: usize,
}

impl Outcome {
    /// Sets apart each failure that has a waiver. `waiver_of` is given the index of the
    /// requirement, or `None` for what a prohibited specification selects.
    pub fn waive(
        &mut self,
        model: &Model,
        mut waiver_of: impl FnMut(Option<usize>, Entity) -> Option<Arc<Waiver>>,
    ) {
        let indexed = (0..).map(Some).zip(&mut self.requirements);
        for (index, failures) in indexed.chain([(None, &mut self.prohibited)]) {
            let waived = Waived::take_from(failures, index, |element| waiver_of(index, element));
            self.waived.extend(waived);
        }
        if self.waived.is_empty() {
            return;
        }
        // A prohibited specification fails by its selection alone.
        let failed = match self.is_prohibited() {
            true => self.prohibited.count,
            false => count_failed(&self.requirements, model),
        };
        self.waived_elements += self.failed - failed;
        self.failed = failed;
        self.passes = failed == 0;
    }

    fn is_prohibited(&self) -> bool {
        let has_waived = self.waived.iter().any(|one| one.requirement.is_none());
        has_waived || self.prohibited.count > 0
    }

    /// The waived failures of the requirement with this index.
    pub fn waived_of(&self, requirement: Option<usize>) -> Option<&Waived> {
        (self.waived.iter()).find(|waived| waived.requirement == requirement)
    }
}

/// How many elements fail at least one requirement.
pub(crate) fn count_failed(requirements: &[Failures], model: &Model) -> usize {
    let failing = requirements.iter().filter(|failures| failures.count > 0);
    if failing.count() < 2 {
        return requirements.iter().map(|failures| failures.count).sum();
    }
    // An element may fail several requirements, so each element gets one bit.
    let mut bits = vec![0u64; model.entity_count().div_ceil(64)];
    for element in requirements.iter().flat_map(Failures::elements) {
        bits[element.index() / 64] |= 1 << (element.index() % 64);
    }
    bits.iter().map(|word| word.count_ones() as usize).sum()
}
