//! What is said when failures are waived, or cannot be.

use std::path::Path;

use ids_report::Date;
use ids_spec::words::counted;

pub const SAVE_THE_IDS: &str = "save the IDS first, as its folder decides where the waivers go";
pub const NO_JUSTIFICATION: &str = "a waiver needs a justification";
pub const WAIVED_ALREADY: &str = "these failures are waived already";
pub const NO_NAME_OF_ITS_OWN: &str = "a waiver could not tell this specification from another; \
    give it a name or an identifier of its own";
pub const WOULD_WAIVE_OTHERS: &str = "the new rows would not cover just these failures; \
    two requirements may read alike, or a GlobalId may be faulty";

pub fn is_past(day: Date) -> String {
    format!("{day} is in the past, so the waiver would have expired already")
}

pub fn too_large(limit: usize) -> String {
    let mebibytes = limit >> 20;
    format!("with so many rows it would pass {mebibytes} MiB, and could not be read any more")
}

/// `None` if no element is left out.
pub fn left_out(without_global_id: usize, with_twin: usize) -> Option<String> {
    let reasons = [
        (without_global_id, "without a GlobalId"),
        (with_twin, "with the GlobalId of another failing element"),
    ];
    let mut groups = Vec::new();
    for (elements, reason) in reasons.into_iter().filter(|&(elements, _)| elements > 0) {
        groups.push(format!("{} {reason}", counted(elements, "element")));
    }
    (!groups.is_empty()).then(|| format!("{} cannot be waived", groups.join(" and ")))
}

/// `named_in` is the settings file, if the table is new to it.
pub fn waived(
    rows: usize,
    table: &Path,
    named_in: Option<&Path>,
    left_out: Option<String>,
) -> String {
    let name = |path: &Path| path.file_name().unwrap_or_default().display().to_string();
    let mut message = format!("Waived {} in {}", counted(rows, "failure"), name(table));
    if let Some(settings) = named_in {
        message += &format!(", a new table that {} now names", name(settings));
    }
    if let Some(left_out) = left_out {
        message += &format!(". {left_out}");
    }
    message + "."
}
