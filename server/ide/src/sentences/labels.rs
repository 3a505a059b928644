//! The short texts of lenses, inlay hints and the outline.

use ids_spec::words::{count, plural};

pub const NOTHING_APPLIES_AND_PASSES: &str = "nothing applies, which passes";
pub const NOTHING_APPLIES_AND_FAILS: &str = "nothing applies, which fails";
pub const UNNAMED_SPECIFICATION: &str = "Unnamed specification";
/// What a facet of the applicability does.
pub const SELECTS: &str = "selects";

/// "412 apply, 374 pass, 38 fail", and how many are waived if any is.
pub fn apply_pass_fail(applicable: usize, failed: usize, waived: usize) -> String {
    let apply = with_verb(applicable, "apply");
    let pass = with_verb(applicable - failed - waived, "pass");
    let fail = with_verb(failed, "fail");
    format!("{apply}, {pass}, {fail}{}", and_waived(waived))
}

/// "1 passes", "2 pass"
fn with_verb(elements: usize, verb: &str) -> String {
    // The third person of these verbs is formed like the plural of a noun.
    match elements {
        1 => format!("1 {}", plural(verb)),
        _ => format!("{} {verb}", count(elements)),
    }
}

/// How many elements the first facet of the applicability selects.
pub fn selected(elements: usize) -> String {
    format!("{} selected", count(elements))
}

/// How many elements a further facet of the applicability leaves.
pub fn left(elements: usize) -> String {
    format!("{} left", count(elements))
}

/// "374 of 412 pass, 8 waived"
pub fn some_pass(passed: usize, applicable: usize, waived: usize) -> String {
    let (passed, applicable) = (count(passed), count(applicable));
    format!("{passed} of {applicable} pass{}", and_waived(waived))
}

fn and_waived(elements: usize) -> String {
    match elements {
        0 => String::new(),
        _ => format!(", {} waived", count(elements)),
    }
}

pub fn justified(justification: &str, until: Option<&str>) -> String {
    match until {
        Some(day) => format!("{justification} (until {day})"),
        None => justification.into(),
    }
}
