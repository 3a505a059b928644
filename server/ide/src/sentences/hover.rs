//! What a hover says of a specification and of the models.

use ids_spec::Cardinality;
use ids_spec::words::{count, counted};

/// In Markdown. `noun` is what the specification selects, such as "wall".
pub fn cardinality_means(cardinality: Cardinality, noun: &str) -> String {
    match cardinality {
        Cardinality::Required => format!("**Required**: the model fails if no {noun} is selected."),
        Cardinality::Optional => {
            format!("**Optional**: the model passes if no {noun} is selected.")
        }
        Cardinality::Prohibited => {
            format!("**Prohibited**: the model fails if any {noun} is selected.")
        }
    }
}

/// "12 with 3 other values"
pub fn with_other_values(elements: usize, values: usize) -> String {
    format!(
        "{} with {}",
        count(elements),
        counted(values, "other value")
    )
}

/// "3 failures are waived"
pub fn failures_waived(failures: usize) -> String {
    let verb = if failures == 1 { "is" } else { "are" };
    format!("{} {verb} waived", counted(failures, "failure"))
}

pub fn with_justification(failures: usize, justification: &str) -> String {
    format!("{}: {justification}", count(failures))
}

pub fn with_other_justifications(failures: usize) -> String {
    format!("{} with other justifications", count(failures))
}
