//! Reads an IDS for `check`, and mends it in place where `--fix` asks for that.

use std::path::Path;

use ids_lint::{Analysis, Selection};
use ids_spec::words::{counted, list, quoted};
use ids_syntax::{FileEncoding, apply_edits, decode, guess_code_page};

use super::{about, say};
use crate::files;
use crate::project::Project;

/// The analysis of the file as it is after the selected fixes.
pub(super) fn read_and_fix(
    path: &Path,
    project: &Project,
    fixes: Option<Selection>,
) -> Result<Analysis, String> {
    let bytes = files::read_bytes(path).map_err(|error| about(path, error))?;
    let (analysis, encoding, guess_note) = match decode(&bytes) {
        Ok((text, encoding)) => (Analysis::new(text, project.sets.clone()), encoding, None),
        Err(error) => {
            let Some(guess) = guess_code_page(&bytes) else {
                return Ok(Analysis::of_undecodable(&error));
            };
            let samples = list(guess.samples().into_iter().map(quoted), "and");
            let note = format!(
                "Read {} as {}, which gives {samples}, and saved it as UTF-8.",
                path.display(),
                guess.code_page
            );
            (
                Analysis::of_guessed(&error, guess, project.sets.clone()),
                FileEncoding::UTF_8,
                Some(note),
            )
        }
    };
    let Some(selection) = fixes else {
        return Ok(analysis);
    };
    let (text, count) = analysis.fixed(&project.levels, selection);
    // Strict XML readers refuse a file that declares UTF-16 and is UTF-8, as some programs write it.
    let is_ids = || {
        Analysis::new(text.clone(), project.sets.clone())
            .specifications()
            .len()
            > 0
    };
    let declaration = encoding
        .declaration_edit(&text)
        .filter(|_| selection == Selection::SafeAndUnsafe && is_ids());
    let count = count + usize::from(declaration.is_some());
    if count == 0 {
        return Ok(analysis);
    }
    let text = apply_edits(&text, &declaration);
    files::write_atomically(path, |out| out.write_all(&encoding.encode(&text)))
        .map_err(|error| about(path, error))?;
    if let Some(note) = guess_note {
        say(&note);
    }
    say(&format!(
        "Applied {} to {}.",
        counted(count, "fix"),
        path.display()
    ));
    Ok(Analysis::new(text, project.sets.clone()))
}
