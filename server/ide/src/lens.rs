//! The line above a specification.

use ids_check::Outcome;
use ids_spec::words::{count, plural};

/// "412 apply, 374 pass, 38 fail"
pub fn lens(outcome: &Outcome) -> String {
    let (applicable, failed) = (outcome.applicable, outcome.failed);
    match applicable {
        0 if outcome.passes => "nothing applies, which passes".into(),
        0 => "nothing applies, which fails".into(),
        _ => format!(
            "{}, {}, {}",
            that(applicable, "apply"),
            that(applicable - failed, "pass"),
            that(failed, "fail")
        ),
    }
}

/// "1 passes", "2 pass"
fn that(elements: usize, verb: &str) -> String {
    format!(
        "{} {}",
        count(elements),
        if elements == 1 {
            plural(verb)
        } else {
            verb.into()
        }
    )
}
