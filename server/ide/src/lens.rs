//! The line above a specification that sums up its outcome.

use ids_check::Outcome;

use crate::sentences::labels;

/// "412 apply, 374 pass, 38 fail"
pub fn lens(outcome: &Outcome) -> String {
    match outcome.applicable {
        0 if outcome.passes => labels::NOTHING_APPLIES_AND_PASSES.into(),
        0 => labels::NOTHING_APPLIES_AND_FAILS.into(),
        applicable => labels::apply_pass_fail(applicable, outcome.failed),
    }
}
