//! Checks the first line of a file and the width of its lines.

use crate::sources::SourceFile;

/// rustfmt keeps code within this width, but leaves comments and strings as they are.
pub const MAX_COLUMNS: usize = 100;

/// Whether the file starts with a `//!` line that has words in it.
pub fn says_its_job(file: &SourceFile) -> bool {
    let first_line = file.text.lines().next().unwrap_or_default();
    let comment = first_line.strip_prefix("//!");
    comment.is_some_and(|comment| !comment.trim().is_empty())
}

/// The place of each line that is too wide, such as `src/lib.rs:12`.
pub fn wide_lines(file: &SourceFile) -> Vec<String> {
    let mut places = Vec::new();
    for (index, line) in file.text.lines().enumerate() {
        if line.chars().count() > MAX_COLUMNS {
            places.push(format!("{}:{}", file.path, index + 1));
        }
    }
    places
}
