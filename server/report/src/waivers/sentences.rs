//! What is said about a table of waivers and its rows.

use ids_spec::words::{all_of, any_of, count, quoted, short};

/// How many rows, or runs of rows, a message names.
const MOST_RUNS: usize = 30;
/// How many rows get a line of their own.
const MOST_LINES: usize = 20;

// The table

pub fn unreadable(fault: &str) -> String {
    format!("cannot read these waivers: {fault}")
}

pub fn missing_columns(names: &[&str]) -> String {
    match names {
        [_] | [_, _] => format!("the header has no column {}", any_of(names)),
        _ => format!("it needs a header with the columns {}", all_of(names)),
    }
}

pub fn misspelt_column(heading: &str, meant: &str) -> String {
    let heading = quoted(heading);
    format!("the column {heading} is not known; name it {meant}, or give it a quite different name")
}

// Rows that are refused

pub const NO_JUSTIFICATION: &str = "a waiver needs a justification";
pub const NO_GLOBAL_ID: &str = "a waiver needs a GlobalId, so what has none cannot be waived";
pub const NO_SPECIFICATION: &str = "a waiver needs the name or the identifier of a specification";
pub const FURTHER_FAULTS: &str = "they have further faults of these kinds";

pub fn refused(sheet: Option<&str>, numbers: &[usize], fault: &str) -> String {
    let verb = if numbers.len() == 1 { "is" } else { "are" };
    format!("{} {verb} refused: {fault}", rows(sheet, numbers))
}

pub fn faulty_cell(text: &str) -> String {
    format!("a cell holds {} in place of a value", short(text))
}

pub fn no_date(text: &str) -> String {
    format!("{} is no date; write it like 2027-03-31", quoted(text))
}

pub fn stray_date(text: &str) -> String {
    let date = quoted(text);
    format!("the date {date} has no heading above it; if it is the last day, put it under Until")
}

pub fn ambiguous_date(text: &str, readings: impl Iterator<Item = String>) -> String {
    format!(
        "the date {} could be {}; write the year first, like 2027-03-31, or name the month",
        quoted(text),
        any_of(readings)
    )
}

// Rows that waive nothing

pub const OF_WARNING: &str = "it is copied from a warning, and only a failure can be waived";

pub fn expired(global_id: &str, until: &str) -> String {
    let global_id = short(global_id);
    format!("the waiver of {global_id} expired after {until}; delete it, or give it a new date")
}

pub fn of_other_ids(name: &str) -> String {
    let advice = "if that was renamed, change or empty the cell under IDS";
    format!(
        "it is for the IDS {}, which is not checked here; {advice}",
        quoted(name)
    )
}

pub fn no_such_specification(name: &str) -> String {
    format!(
        "no specification has the name or identifier {}",
        quoted(name)
    )
}

pub fn no_such_requirement(specification: &str, requirement: Option<&str>) -> String {
    let requirement = quoted(requirement.unwrap_or_default());
    format!("{} has no requirement {requirement}", quoted(specification))
}

/// A further line, if there are any.
pub fn known_requirements(names: Vec<String>) -> String {
    match names.is_empty() {
        true => String::new(),
        false => format!("\nwrite {}", any_of(names)),
    }
}

pub fn no_such_failure(global_id: &str, specification: &str, requirement: Option<&str>) -> String {
    let of_requirement = requirement.map(|requirement| format!("{} in ", short(requirement)));
    format!(
        "it matches nothing, as no element {} fails {}{}",
        short(global_id),
        of_requirement.unwrap_or_default(),
        quoted(specification)
    )
}

/// `reasons` has one for each row. The first line stands alone.
pub fn waive_nothing(
    rows: &str,
    numbers: &[usize],
    reasons: impl Iterator<Item = String>,
) -> String {
    let verb = if numbers.len() == 1 {
        "waives"
    } else {
        "waive"
    };
    let headline = format!("{rows} {verb} nothing");
    let reasons: Vec<_> = reasons.take(MOST_LINES).collect();
    if numbers.len() <= MOST_LINES && reasons.iter().all(|reason| *reason == reasons[0]) {
        return format!("{headline}: {}", reasons[0]);
    }
    let mut lines = vec![headline];
    let line = |(number, reason)| format!("row {number}: {reason}");
    lines.extend(numbers.iter().zip(reasons).map(line));
    if numbers.len() > MOST_LINES {
        lines.push(format!("and {} more", count(numbers.len() - MOST_LINES)));
    }
    lines.join("\n")
}

/// Further lines about a name that no specification has.
pub fn advice_on_name(near: Option<&str>, guess_note: Option<&str>) -> String {
    let near = near.map(|near| format!("did you mean {}?", quoted(near)));
    let lines = near.into_iter().chain(guess_note.map(String::from));
    lines.map(|line| format!("\n{line}")).collect()
}

// Rows that waive too much

pub fn too_wide(rows: &str, number: usize, name: &str) -> String {
    let verb = if number == 1 { "waives" } else { "waive" };
    format!(
        "{rows} {verb} failures in several different specifications, which are all called {}\n\
         give each its own name or identifier, and use that in the table",
        quoted(name)
    )
}

// Naming rows

pub fn rows_of(file: &str, sheet: Option<&str>, numbers: &[usize]) -> String {
    format!("{} of {file}", rows(sheet, numbers))
}

/// "row 3", "rows 3, 4 and 7 to 12 in the sheet "Doors""
fn rows(sheet: Option<&str>, numbers: &[usize]) -> String {
    let mut runs = numbers.chunk_by(|left, right| left + 1 == *right);
    let mut parts = Vec::new();
    for run in runs.by_ref().take(MOST_RUNS) {
        match run {
            [first, _, _, _, .., last] => parts.push(format!("{first} to {last}")),
            _ => parts.extend(run.iter().map(usize::to_string)),
        }
    }
    let left_over: usize = runs.map(<[_]>::len).sum();
    parts.extend((left_over > 0).then(|| format!("{} more", count(left_over))));
    let last = parts.pop().unwrap_or_default();
    let listed = all_of(
        (!parts.is_empty())
            .then(|| parts.join(", "))
            .into_iter()
            .chain([last]),
    );
    let noun = if numbers.len() == 1 { "row" } else { "rows" };
    match sheet {
        Some(sheet) => format!("{noun} {listed} in the sheet {}", quoted(sheet)),
        None => format!("{noun} {listed}"),
    }
}
