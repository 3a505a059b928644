//! Decides from `--output` what `convert` writes and where, and spares the files that exist.

use std::collections::HashSet;
use std::path::{Path, PathBuf, is_separator};

use ids_sheet::is_spreadsheet;

use crate::arguments::Convert;
use crate::disk;
use crate::sentences::cli as sentences;
use crate::sentences::files::about;

/// How much of a variant's name goes into that of its file.
const MAX_VARIANT_LENGTH: usize = 80;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Target {
    Ids,
    /// An IDS for each that a workbook asks for.
    Folder,
    Xlsx,
    Csv,
    Html,
    Markdown,
}

impl Target {
    pub fn of(Convert { input, output, .. }: &Convert) -> Result<Target, String> {
        let ending = output
            .extension()
            .map(|it| it.to_string_lossy().to_lowercase());
        let is_folder = output.is_dir() || output.to_string_lossy().ends_with(is_separator);
        Ok(match ending.as_deref() {
            _ if is_spreadsheet(input) && (is_folder || ending.is_none()) => Target::Folder,
            Some("xlsx") => Target::Xlsx,
            Some("csv") => Target::Csv,
            Some("html" | "htm") => Target::Html,
            Some("md" | "markdown") => Target::Markdown,
            _ if !is_spreadsheet(input) => return Err(about(output, sentences::NO_SUCH_ENDING)),
            Some("ids") => Target::Ids,
            _ => return Err(about(output, sentences::NO_SUCH_ENDING_FOR_SPREADSHEET)),
        })
    }

    /// Where each variant goes.
    pub fn paths(self, arguments: &Convert, variants: &[&str]) -> Result<Vec<PathBuf>, String> {
        let Convert { input, output, .. } = arguments;
        let paths = match (self, variants.len()) {
            (Target::Folder, _) => in_folder(output, input, variants),
            (_, 1) => vec![output.clone()],
            (_, count) => return Err(about(output, sentences::needs_folder(count))),
        };
        for path in &paths {
            refuse_replacing(path, arguments)?;
        }
        Ok(paths)
    }
}

pub(super) fn refuse_replacing(path: &Path, arguments: &Convert) -> Result<(), String> {
    if disk::real(path) == disk::real(&arguments.input) {
        return Err(about(path, sentences::OUTPUT_IS_INPUT));
    }
    if path.is_file() && !arguments.force {
        return Err(about(path, sentences::EXISTS_AND_NEEDS_FORCE));
    }
    Ok(())
}

/// Each file has the workbook's name and its variant's, as far as Windows allows that in a name.
fn in_folder(folder: &Path, input: &Path, variants: &[&str]) -> Vec<PathBuf> {
    let stem = input.file_stem().unwrap_or_default().to_string_lossy();
    let is_forbidden = |letter: char| letter.is_control() || r#"<>:"/\|?*"#.contains(letter);
    let mut taken = HashSet::new();
    let mut paths = Vec::new();
    for variant in variants {
        let variant: String = variant.chars().take(MAX_VARIANT_LENGTH).collect();
        let wanted = format!("{stem} {}", variant.replace(is_forbidden, "_"));
        let wanted = wanted.trim_end();
        let (mut name, mut copies) = (wanted.to_owned(), 1);
        while !taken.insert(name.to_lowercase()) {
            copies += 1;
            name = format!("{wanted} ({copies})");
        }
        paths.push(folder.join(name + ".ids"));
    }
    paths
}
