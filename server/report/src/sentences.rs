//! All that reports say in their own words. The HTML page has further text in its template.

use ids_check::Waiver;
use ids_lint::Severity;
use ids_spec::words::{count, counted, quoted};

// Verdicts

pub const PROHIBITED_ELEMENTS: &str = "prohibited elements";

pub fn required_but(reason: &str) -> String {
    format!("the specification is required, but {reason}")
}

pub fn has_prohibited(elements: usize, noun: &str) -> String {
    let elements = counted(elements, noun);
    format!("the model has {elements} that this specification prohibits")
}

/// "2 of 4 walls have no material", where `lack` is "have no material".
pub fn some_lack(failed: usize, applicable: usize, noun: &str, lack: &str) -> String {
    format!("{} of {} {lack}", count(failed), counted(applicable, noun))
}

pub fn fail_verb(failed: usize) -> &'static str {
    if failed == 1 { "fails" } else { "fail" }
}

fn pass_verb(passed: usize, all: usize) -> &'static str {
    if passed == 1 || all == 1 {
        "passes"
    } else {
        "pass"
    }
}

/// "2 of 4 walls fail: Name must be given"
pub fn some_fail(failed: usize, applicable: usize, noun: &str, rule: &str) -> String {
    let verb = fail_verb(failed);
    let applicable = counted(applicable, noun);
    format!("{} of {applicable} {verb}: {rule}", count(failed))
}

pub fn first_element(element: &str) -> String {
    format!("first: {element}")
}

/// `follows_others` if the message has named some elements already.
pub fn example_elements(names: &[String], follows_others: bool, unnamed: usize) -> String {
    let lead = if follows_others { "also" } else { "elements" };
    format!("{lead}: {}", elements(names, unnamed))
}

pub fn elements(names: &[String], unnamed: usize) -> String {
    let names = names.join(", ");
    match unnamed {
        0 => names,
        _ => format!("{names}, and {} more", count(unnamed)),
    }
}

// Waived failures

pub const WAIVED: &str = "waived";

/// "2 of 4 walls are waived: Name must be given". A prohibited specification has no `rule`.
pub fn some_waived(waived: usize, applicable: usize, noun: &str, rule: Option<String>) -> String {
    let verb = if waived == 1 { "is" } else { "are" };
    let rule = rule.unwrap_or("this specification prohibits them".into());
    let applicable = counted(applicable, noun);
    format!("{} of {applicable} {verb} waived: {rule}", count(waived))
}

/// A line for each justification, with how many elements it is given for.
pub fn justifications(all: &[(&Waiver, usize)]) -> Vec<String> {
    const MOST_LINES: usize = 25;
    let line = |&(waiver, elements): &(&Waiver, usize)| {
        let words: Vec<_> = waiver.justification.split_whitespace().collect();
        let until = waiver.until.as_ref().map(|until| format!(" until {until}"));
        let (elements, until) = (count(elements), until.unwrap_or_default());
        format!("{elements} waived{until}: {}", words.join(" "))
    };
    let (shown, rest) = all.split_at(all.len().min(MOST_LINES));
    let mut lines: Vec<_> = shown.iter().map(line).collect();
    if !rest.is_empty() {
        let elements = count(rest.iter().map(|(_, elements)| elements).sum());
        let others = counted(rest.len(), "other justification");
        lines.push(format!(
            "{elements} waived with {others}, which the HTML, Excel, CSV and JSON reports give"
        ));
    }
    lines
}

pub fn with_waived_failures(tally: &str, failures: usize) -> String {
    format!("{tally}, with {} waived", counted(failures, "failure"))
}

pub fn waived_title(specification: &str, label: &str) -> String {
    format!("{specification}: {label} (waived)")
}

// New failures, and unchecked elements

pub const NEW: &str = "new";
/// The code that annotations give to the elements that nothing selects. It is no rule.
pub const UNCHECKED_CODE: &str = "unchecked-elements";

pub fn new_or_open(is_new: bool) -> &'static str {
    if is_new { NEW } else { "open" }
}

/// "2 new, 5 still open; new: #7 IFCWALL, #9 IFCWALL"
pub fn new_and_open(new: usize, open: usize, examples: &[String]) -> String {
    let counts = format!("{} new, {} still open", count(new), count(open));
    match new {
        0 => counts,
        _ => format!(
            "{counts}; new: {}",
            elements(examples, new - examples.len())
        ),
    }
}

/// What is said of one model, after its name.
pub fn of_model(model: &str, sentence: &str) -> String {
    format!("{model}: {sentence}")
}

pub fn led_by(lead: &str, summary: &str) -> String {
    format!("{lead}. {summary}")
}

// What keeps a check from being made in full

pub const MODEL_HAS_FAULTS: &str = "the model has faults, and is checked as far as it can be read";
pub const MODEL_NOT_CHECKED: &str =
    "the model was not checked, as the IDS has no specification that can be read";
pub const SPECIFICATION_NOT_READ: &str =
    "this looks like a specification but cannot be read as one, so no model was checked against it";
pub const LIMIT_PASSED: &str = "the file passes a limit on its nesting or on the size of a pattern";
/// What the code `not-checked` stands for.
pub const NOT_CHECKED_SUMMARY: &str = "Something that was to be checked could not be.";

pub fn cannot_be_checked(specification: &str, reason: &str) -> String {
    let name = quoted(specification);
    format!("the specification {name} cannot be checked: {reason}")
}

// Summaries

pub const NO_PROBLEMS: &str = "no problems";
pub const NO_SPECIFICATION_CHECKED: &str = "no specification was checked";

pub fn checked_files(files: usize, problems: &str) -> String {
    format!("Checked {}: {problems}.", counted(files, "IDS file"))
}

pub fn checked_files_and_no_model(files: usize, problems: &str) -> String {
    let files = counted(files, "IDS file");
    format!("Checked {files}, and no model: {problems}.")
}

pub fn checked_files_and_models(
    files: usize,
    models: usize,
    tally: &str,
    problems: &str,
) -> String {
    let files = counted(files, "IDS file");
    let models = counted(models, "model");
    format!("Checked {files} and {models}: {tally}; {problems}.")
}

/// "2 warnings"
pub fn problem_count(number: usize, severity: Severity) -> String {
    let noun = match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Info => "note",
        Severity::Hint => "hint",
    };
    counted(number, noun)
}

/// "4 of 6 specifications pass (1 with a warning), 1 cannot be checked"
pub fn tally(all: usize, passed: usize, warned: usize, invalid: usize) -> String {
    let verb = pass_verb(passed, all);
    let mut tally = format!(
        "{} of {} {verb}",
        count(passed),
        counted(all, "specification")
    );
    if warned > 0 {
        tally += &format!(" ({} with a warning)", count(warned));
    }
    if invalid > 0 {
        tally += &format!(", {} cannot be checked", count(invalid));
    }
    tally
}

// The terminal

pub const HINT: &str = "hint";
pub const PASS_WITH_WARNING_MARK: &str = "pass(!)";
pub const UPGRADE_TITLE: &str = "Upgrade to IDS 1.0";

pub fn related_line(line: usize, what: &str) -> String {
    format!("line {line}: {what}")
}

pub fn in_model(path: &str) -> String {
    format!("model: {path}")
}

pub fn safe_fix(title: &str) -> String {
    format!("fix: {title} (--fix)")
}

pub fn unsafe_fix(title: &str) -> String {
    format!("fix: {title} (--fix --unsafe-fixes)")
}

pub fn fixes_in_editor(titles: &[String]) -> String {
    format!("quick fixes in the editor: {}", titles.join(" | "))
}

pub fn table_heading(model: &str, schema: &str, tally: &str, ids: &str, has_rows: bool) -> String {
    let end = if has_rows { ":" } else { "." };
    format!("Against {model} ({schema}), {tally} in {ids}{end}")
}

pub fn applicable_and_failed(applicable: usize, failed: usize) -> String {
    format!(
        "applicable: {}, failed: {}",
        count(applicable),
        count(failed)
    )
}

pub fn with_waived(detail: &str, waived: usize) -> String {
    format!("{detail}, failures waived: {}", count(waived))
}

pub fn with_changes(detail: &str, fixed: usize, new: usize) -> String {
    format!("{detail}, fixed: {}, new: {}", count(fixed), count(new))
}

pub fn with_warnings(detail: &str, warnings: usize) -> String {
    format!("{detail}, warnings: {}", count(warnings))
}

// The HTML pages

pub const SCHEMA: &str = "Schema";
pub const EXPORTER: &str = "Exported by";
pub const EXPORT_DATE: &str = "Exported on";
pub const NOT_STATED: &str = "not stated";
pub const RESULT: &str = "Result";
pub const CHECKS_OF_ELEMENTS: &str = "Checks of elements";

/// "3 of 4 pass"
pub fn some_pass(passed: usize, applicable: usize) -> String {
    let verb = pass_verb(passed, applicable);
    format!("{} of {} {verb}", count(passed), count(applicable))
}

pub fn problem_in_line(line: Option<usize>, severity: Severity, text: &str) -> String {
    match line {
        Some(line) => format!("Line {line}, {}: {text}", severity.name()),
        None => format!("{text} ({})", severity.name()),
    }
}

pub fn pass_with_warnings(warnings: usize) -> String {
    format!("pass, {}", counted(warnings, "warning"))
}

// The overview in Markdown

pub const OVERVIEW_COLUMNS: [&str; 5] = ["Result", "Specification", "Applicable", "Failed", "Why"];
pub const OVERVIEW_IS_CUT: &str = "The rest does not fit here. The full report has it.";

pub fn overview_title(has_failed: bool) -> &'static str {
    if has_failed {
        "IDS check failed"
    } else {
        "IDS check passed"
    }
}

pub fn more_in_full_report(entries: usize) -> String {
    format!("The full report has {} more.", count(entries))
}

// Models that are no longer in memory

pub const KEPT_FOR_OTHER_REPORT: &str = "the model's results were kept for another kind of report";

pub fn spool_unreadable(error: std::io::Error) -> String {
    format!("cannot read the results back from the temporary folder: {error}")
}

// JUnit's tests

pub const IDS_IS_VALID: &str = "the IDS is valid";
pub const MODEL_IS_CHECKED_IN_FULL: &str = "the model is checked in full";
pub const CHECK_CAN_START: &str = "the check can start";

pub fn ids_against_model(ids: &str, model: &str) -> String {
    format!("{ids} against {model}")
}

// BCF's topics

pub fn stopped_title(path: &str) -> String {
    format!("{path}: the check could not be made")
}

pub fn invalid_title(specification: &str) -> String {
    format!("{specification}: invalid, so it cannot be checked")
}

pub fn fault_in_line(line: Option<usize>, text: &str) -> String {
    line.map_or(text.into(), |line| format!("Line {line}: {text}"))
}

pub fn large_selection(elements: usize) -> String {
    let elements = count(elements);
    format!("Warning: this topic selects {elements} elements, so a tool may be slow to show it.")
}

pub fn without_place(missing: usize, all: usize) -> String {
    let which = match missing {
        _ if all == 1 => "this element lies".into(),
        _ if missing == all => "these elements lie".into(),
        1 => "1 of these elements lies".into(),
        _ => format!("{} of these elements lie", count(missing)),
    };
    format!("The picture cannot show where {which}.")
}

pub fn large_topics(topics: usize, limit: usize) -> String {
    let topics = counted(topics, "topic");
    let limit = count(limit);
    format!("the report has {topics} with over {limit} elements, which a tool may be slow to show")
}
