//! The words that the pages and the workbook share: headings, and results in short.

use ids_spec::words::count;

pub use crate::sentences::{
    CHECKS_OF_ELEMENTS, EXPORT_DATE, EXPORTER, NEW, NOT_STATED, RESULT, SCHEMA, pass_with_warnings,
    some_pass,
};

// Headings

pub const ID: &str = "Id";
pub const CLASS: &str = "Class";
pub const NAME: &str = "Name";
pub const STOREY: &str = "Storey";
pub const TYPE: &str = "Type";
pub const REASON: &str = "Reason";
pub const WAIVED: &str = "Waived";
pub const UNCHECKED: &str = "Unchecked";
pub const SINCE_EARLIER_REPORT: &str = "Since last time";

// Results

pub const PASS_WITH_WAIVERS: &str = "pass with waivers";

/// "3 waived"
pub fn some_waived(waived: usize) -> String {
    format!("{} waived", count(waived))
}

/// "3 of 5 pass, 1 waived"
pub fn share(passed: usize, waived: usize, applicable: usize) -> String {
    let passes = some_pass(passed, applicable);
    match waived {
        0 => passes,
        _ => format!("{passes}, {}", some_waived(waived)),
    }
}

pub fn some_new(new: usize) -> String {
    format!("{} {NEW}", count(new))
}
