//! All that the Excel report says in its own words.

use ids_spec::words::counted;

pub use crate::page::sentences::{
    CLASS, ID, NAME, RESULT, SINCE_EARLIER_REPORT, STOREY, TYPE, UNCHECKED, WAIVED,
};
pub use crate::sentences::new_or_open;

// The sheets

pub const SUMMARY: &str = "Summary";
pub const FAILURES: &str = "Failures";
pub const PROBLEMS: &str = "Problems";

// The columns

pub const MODEL: &str = "Model";
pub const SINCE: &str = "Since";
pub const APPLICABLE: &str = "Applicable";
pub const FAILED: &str = "Failed";
pub const FOUND: &str = "Value found";
pub const CAUSE: &str = "Cause";
pub const LEVEL: &str = "Level";
pub const MESSAGE: &str = "Message";
pub const LINE: &str = "Line";
pub const RULE: &str = "Rule";

// The summary

pub const ALL_SPECIFICATIONS: &str = "All specifications";
pub const NO_MODEL: &str = "No model was checked.";

pub fn see_problems(problems: usize) -> String {
    let problems = counted(problems, "problem");
    format!("The sheet {PROBLEMS} has {problems} that the list of failures does not show.")
}
