//! The few words that sum up the outcome of a specification, or of one requirement.

use ids_check::Outcome;

use crate::sentences::labels;

/// "412 apply, 374 pass, 38 fail"
pub fn lens(outcome: &Outcome) -> String {
    match outcome.applicable {
        0 if outcome.passes => labels::NOTHING_APPLIES_AND_PASSES.into(),
        0 => labels::NOTHING_APPLIES_AND_FAILS.into(),
        applicable => labels::apply_pass_fail(applicable, outcome.failed, outcome.waived_elements),
    }
}

/// "374 of 412 pass". `None` if there is no such requirement, or nothing applies.
pub(crate) fn tally(outcome: &Outcome, requirement: usize) -> Option<String> {
    let failed = outcome.requirements.get(requirement)?.count;
    let waived = outcome.waived_of(Some(requirement));
    let waived = waived.map_or(0, |waived| waived.failures.count);
    let passed = outcome.applicable - failed - waived;
    (outcome.applicable > 0).then(|| labels::some_pass(passed, outcome.applicable, waived))
}
