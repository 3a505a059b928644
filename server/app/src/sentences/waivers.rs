//! What the language server says about waiving failures.

use std::path::Path;

use ids_spec::words::{count, short};

use super::files::file_name;

pub const RESULTS_HAVE_CHANGED: &str =
    "the specification or the model has changed meanwhile; choose the failures again";
pub const NOTHING_LEFT_TO_WAIVE: &str = "these failures are not open any more";
pub const HAS_UNSAVED_CHANGES: &str = "it has unsaved changes; save it, and try again";
pub const CHANGED_MEANWHILE: &str = "another program has just changed it; try again";

/// The model is named where there are several.
pub fn waive_failures_of(requirement: &str, model: Option<&str>) -> String {
    let requirement = short(requirement);
    match model {
        Some(model) => format!("Waive failures of {requirement} in {model}…"),
        None => format!("Waive failures of {requirement}…"),
    }
}

pub fn all_failing(elements: usize) -> String {
    format!("All {} failing elements", count(elements))
}

pub fn stale(model: &str) -> String {
    format!("the results are out of date, because {model} cannot be read now")
}

pub fn unfinished(model: &str) -> String {
    format!("{model} is still being checked; try again in a moment")
}

pub fn is_locked(lock: &Path) -> String {
    format!(
        "a spreadsheet program has it open; close it there, or delete {} if it is closed",
        file_name(lock)
    )
}
