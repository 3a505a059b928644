//! The line above a specification.

use ids_spec::words::count;

use crate::Checked;

/// "412 apply, 374 pass, 38 fail", for each model.
pub fn lens(results: &[Checked]) -> Vec<String> {
    let line = |checked: &Checked| match results {
        [_] => summary(checked),
        _ => format!("{}: {}", checked.linked.name, summary(checked)),
    };
    results.iter().map(line).collect()
}

pub(crate) fn summary(checked: &Checked) -> String {
    let (applicable, failed) = (checked.outcome.applicable, checked.outcome.failed);
    match applicable {
        0 if checked.outcome.passes => "nothing applies, which passes".into(),
        0 => "nothing applies, which fails".into(),
        _ => format!("{}, {}, {}", that(applicable, "apply"), that(applicable - failed, "pass"), that(failed, "fail")),
    }
}

/// "1 passes", "2 pass"
fn that(elements: usize, verb: &str) -> String {
    format!("{} {}", count(elements), if elements == 1 { ids_spec::words::plural(verb) } else { verb.into() })
}
