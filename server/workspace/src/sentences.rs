//! What the workspace says to people.

use std::fmt::Display;
use std::path::Path;

use ids_spec::words::{list, quoted, short};
use ids_syntax::Guess;

// Files.

pub(crate) const NO_SUCH_FILE: &str = "there is no such file";
pub(crate) const IS_FOLDER: &str = "this is a folder, not a file";
pub(crate) const IS_SPECIAL: &str = "this is a device, a pipe or a socket, not a regular file";
pub(crate) const CHANGED_WHILE_READ: &str =
    "the file changed while it was read; it is still being written";
pub(crate) const CHANGED_SINCE_CHECK: &str = "the file has changed since it was checked";
pub(crate) const READER_FAILED: &str = "the reader failed";
pub(crate) const UNTITLED: &str = "untitled.ids";

pub(crate) fn about_file(path: &Path, fault: impl Display) -> String {
    format!("{}: {fault}", path.display())
}

pub(crate) fn no_layout(model: &str, fault: &str) -> String {
    format!(
        "the report's cameras and pictures do not show the elements of {model}, because its \
         geometry could not be read: {fault}"
    )
}

pub(crate) fn read_as(path: &Path, guess: &Guess) -> String {
    let samples = list(guess.samples().into_iter().map(quoted), "and");
    let (path, code_page) = (path.display(), &guess.code_page);
    format!("Read {path} as {code_page}, which gives {samples}, and saved it as UTF-8.")
}

// Settings.

pub(crate) const SAVE_AS_UTF8: &str = "save the file as UTF-8";
pub(crate) const NAME_ONE_FILE: &str = "name one file, such as \"waivers.csv\"";

pub(crate) fn about_key(key: &str, fault: impl Display) -> String {
    format!("`{key}`: {fault}")
}

pub(crate) fn about_line(number: usize, source: &str, fault: &str) -> String {
    format!("line {number} (`{}`): {fault}", short(source.trim()))
}

pub(crate) fn no_code_page(name: &str) -> String {
    let advice = "use a name such as windows-1251 or shift_jis";
    format!(
        "`model-encoding`: {} is no code page; {advice}",
        quoted(name)
    )
}

pub(crate) fn no_templates(path: &Path) -> String {
    format!("{} holds no IfcPropertySetTemplate", path.display())
}

pub(crate) fn faulty_dictionary(fault: &str) -> String {
    format!("cannot read this dictionary: {fault}")
}

// Links and models.

pub(crate) const LINK_IS_URL: &str = "a link cannot be a URL; give the path of a local file";
pub(crate) const LINK_IS_SHARE: &str =
    "a link in an IDS cannot name a network share; link the model in ids-lsp.toml instead";
pub(crate) const SAVE_BEFORE_LINKING_SHARE: &str =
    "save this file first, as a model on a network share is linked in ids-lsp.toml beside it";
pub(crate) const OWN_LINKS_HIDE_SHARE: &str = "a model on a network share is linked in \
    ids-lsp.toml, which counts only if the IDS has no link of its own; remove the <?ids-model?> \
    lines first, or pick the model on a mapped drive";
pub(crate) const SETTINGS_ON_OTHER_DRIVE: &str = "these settings are not on the drive of the IDS";
pub(crate) const SAVE_BEFORE_LINKING: &str = "save this file first, as the link is relative to it";

pub(crate) fn cannot_check(model: &str, fault: &str) -> String {
    format!("cannot check {model}: {fault}")
}

pub(crate) fn results_are_stale(model: &str, fault: &str) -> String {
    format!("the results are stale, as {model} cannot be read now: {fault}")
}

pub(crate) fn still_being_checked(model: &str) -> String {
    format!("{model} is still being checked; try again in a moment")
}
