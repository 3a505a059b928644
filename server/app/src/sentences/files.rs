//! What both doors say about files.

use std::fmt::Display;
use std::path::Path;

pub const WOULD_OVERWRITE_INPUT: &str =
    "the report would overwrite this file, which the check reads";
pub const WOULD_OVERWRITE_IDS_OR_MODEL: &str =
    "the report would overwrite this file, which is an IDS or a model";
pub const READ_ONLY: &str = "the file is read-only";
pub const HELD_WHILE_READING: &str =
    "another program has the file open; wait until it has finished, or close the file there";
pub const HELD_WHILE_WRITING: &str =
    "another program, such as Excel, has the file open; close it there and try again";
pub const NO_SUCH_FOLDER: &str = "its folder does not exist";
pub const NO_SUCH_FILE: &str = "there is no such file";

pub fn about(path: &Path, fault: impl Display) -> String {
    format!("{}: {fault}", path.display())
}

pub fn file_name(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default();
    name.to_string_lossy().into()
}

pub fn reading(model: &Path) -> String {
    super::progress::reading(&file_name(model))
}

pub fn linked_in_settings(model: &Path, settings: &Path) -> String {
    let (model, settings) = (model.display(), settings.display());
    format!("{model} is linked in {settings}, because an IDS cannot name a network share.")
}
