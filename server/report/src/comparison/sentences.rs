//! What is said about an earlier report, and about what has changed since.

use std::fmt::Display;

use ids_spec::words::{all_of, count, quoted};

// The earlier report

pub const IS_EMPTY: &str = "this file is empty; write an earlier report with --format json";
pub const NOT_TEXT: &str = "this is no JSON report; write one with --format json";

pub fn not_a_report(fault: impl Display) -> String {
    format!("this is no JSON report of ids-lsp ({fault}); write one with --format json")
}

pub fn cut_off(fault: impl Display) -> String {
    format!("this report is cut off ({fault})")
}

pub fn unknown_version(version: u64) -> String {
    format!("this report has the version {version}, and this program reads only version 1")
}

// Counts

pub fn counts(fixed: usize, new: usize, open: usize) -> String {
    let [fixed, new, open] = [fixed, new, open].map(count);
    format!("{fixed} fixed, {new} new, {open} still open")
}

pub fn gone(failures: usize) -> String {
    match failures {
        1 => "1 gone with its element".into(),
        _ => format!("{} gone with their elements", count(failures)),
    }
}

pub fn waived(failures: usize) -> String {
    format!("{} waived", count(failures))
}

pub fn dropped(failures: usize) -> String {
    let failures = count(failures);
    format!("{failures} not compared (the requirement is changed, removed or invalid)")
}

pub fn with_deselected(counts: &str, failures: usize) -> String {
    let whose = match failures {
        1 => "its element is",
        _ => "their elements are",
    };
    let failures = count(failures);
    format!("{counts} ({failures} fixed only in that {whose} no longer selected)")
}

// What to know about the counts

pub const NOTHING_COMPARED: &str = "Nothing was compared";

pub fn global_ids_changed(model: &str, earlier: &str) -> String {
    let unless = match model == earlier {
        true => String::new(),
        false => format!(" (unless {earlier} was another model)"),
    };
    format!(
        "Most GlobalIds in {model} have changed since the earlier report{unless}, so its failures \
         cannot be matched, and show as gone and new"
    )
}

pub fn not_checked_then(specification: &str) -> String {
    let name = quoted(specification);
    format!("The earlier report could not check {name}, so all its failures are new")
}

pub fn nothing_earlier(model: &str, ids: &str) -> String {
    format!("The earlier report has no check of {model} against {ids}, so all its failures are new")
}

pub fn check_of(model: &str, ids: &str) -> String {
    format!("{model} against {ids}")
}

pub fn not_checked_now(checks: &[String]) -> String {
    let checks = all_of(checks);
    format!("The earlier report also has {checks}, which this run does not check")
}
