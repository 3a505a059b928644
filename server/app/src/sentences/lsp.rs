//! What the language server says.

use std::fmt::Display;
use std::path::Path;

use ids_report::Format;
use ids_spec::words::{counted, name, short};

pub fn cannot_start(fault: impl Display) -> String {
    format!("error: the server cannot start: {fault}")
}

// Settings.

pub const MUST_LIST_PATHS: &str = "it must be a list of paths";
pub const MUST_GIVE_LEVELS: &str = "it must give a level for each rule code";
pub const NO_SUCH_SETTING: &str = "there is no such setting; there are `models` and `rules`";

pub fn about_setting(section: &str, key: &str, fault: &str) -> String {
    format!("the setting `{section}.{}`: {fault}", short(key))
}

// Diagnostics and lenses.

pub const CANNOT_BE_CHECKED: &str = "cannot be checked";
pub const CHECKING: &str = "checking…";
pub const STALE_MARK: &str = " (stale)";

pub fn more_findings(count: usize, code: &str) -> String {
    let findings = counted(count, "more finding");
    format!("{findings} of `{code}` from here on; `ids-lsp check` lists them all")
}

// Actions.

pub const SUGGEST: &str = "Suggest";
pub const UPGRADE: &str = "Upgrade to IDS 1.0";
pub const PREVIEW: &str = "Open the preview in the browser";
pub const FIX_ALL: &str = "Fix all that is safe to fix";

pub fn show_results(summaries: &[String]) -> String {
    format!("Show the results: {}", summaries.join("; "))
}

/// The model is named where there are several.
pub fn show_failing(element: &str, model: Option<&str>) -> String {
    match model {
        Some(model) => format!("Show the failing {element} in {model}"),
        None => format!("Show the failing {element}"),
    }
}

pub fn draft_from(href: &str) -> String {
    format!("Draft an IDS from {href}")
}

/// The model is named where there are several.
pub fn draft_for(class: &str, model: Option<&str>) -> String {
    match model {
        Some(model) => format!("Draft a specification for {class} in {model}"),
        None => format!("Draft a specification for {class}"),
    }
}

pub fn link_model(href: &str) -> String {
    format!("Link the model {href}")
}

// The 3D view.

pub const SHOW_IN_3D: &str = "Show in 3D";
pub const ALL_SPECIFICATIONS: &str = "All specifications";

pub fn some_cannot_be_checked(specifications: usize) -> String {
    format!(
        "{} {CANNOT_BE_CHECKED}",
        counted(specifications, "specification")
    )
}

/// What is said of one element, from a phrase such as "has no material".
pub fn it(phrase: &str) -> String {
    format!("It {phrase}.")
}

// Why a request cannot be done.

pub const NOT_OPEN: &str = "the IDS file is not open";
pub const NEEDS_EMPTY_FILE: &str = "a draft needs an empty file";
pub const CHANGED_SINCE_OFFERED: &str = "the file has changed since this action was offered";
pub const NO_SPECIFICATION_HERE: &str = "there is no specification on this line";
pub const EDIT_NOT_APPLIED: &str = "the editor did not apply the edit";
pub const EMPTY_NAME: &str = "a name cannot be empty";

pub fn no_such_command(command: &str) -> String {
    format!("there is no command {command}")
}

pub fn formats() -> String {
    format!("the formats are {}", Format::NAMES.join(", "))
}

pub fn faulty_settings(fault: &str) -> String {
    format!("the settings are faulty: {fault}")
}

pub fn not_loaded(model: &Path) -> String {
    format!("{} is not a loaded model", model.display())
}

pub fn no_such_record(model: &str, id: u64) -> String {
    format!("{model} has no #{id}")
}

pub fn has_none(model: &str, class: &str) -> String {
    format!("{model} has no {}", name(class))
}

pub fn defined_by_ifc(standard_name: &str) -> String {
    format!(
        "{} is defined by IFC, so it cannot be renamed",
        name(standard_name)
    )
}

// Pages.

pub fn cannot_write_page(fault: impl Display) -> String {
    format!("cannot write the page: {fault}")
}

pub fn page_is_at(path: &Path) -> String {
    format!("The page is at {}", path.display())
}
