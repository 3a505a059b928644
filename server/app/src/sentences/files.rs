//! What both doors say about files.

use std::fmt::Display;
use std::path::Path;

pub const READ_ONLY: &str = "the file is read-only";
pub const NO_SUCH_FILE: &str = "there is no such file";

pub fn about(path: &Path, fault: impl Display) -> String {
    format!("{}: {fault}", path.display())
}

pub fn reading(model: &Path) -> String {
    format!(
        "Reading {}",
        model.file_name().unwrap_or_default().to_string_lossy()
    )
}
