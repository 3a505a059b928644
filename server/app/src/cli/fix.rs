//! Reads an IDS for `check`, and mends it in place where `--fix` asks for that.

use std::path::Path;

use ids_lint::{Analysis, Selection};
use ids_spec::words::counted;

use super::{about, say};
use crate::files;
use crate::project::Project;

/// The analysis of the file as it is after the selected fixes.
pub(super) fn read_and_fix(path: &Path, project: &Project, fixes: Option<Selection>) -> Result<Analysis, String> {
    let (text, encoding) = match files::read_text(path).map_err(|error| about(path, error))? {
        Ok(decoded) => decoded,
        Err(error) => return Ok(Analysis::of_undecodable(&error)),
    };
    let analysis = Analysis::new(text, project.sets.clone());
    let Some((text, count @ 1..)) = fixes.map(|selection| analysis.fixed(&project.levels, selection)) else {
        return Ok(analysis);
    };
    files::write_atomically(path, |out| out.write_all(&encoding.encode(&text))).map_err(|error| about(path, error))?;
    say(&format!("Applied {} to {}.", counted(count, "fix"), path.display()));
    Ok(Analysis::new(text, project.sets.clone()))
}
