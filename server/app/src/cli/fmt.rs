//! The `fmt` command: formats IDS files in place, or says which would change.

use std::fmt::Display;
use std::path::Path;

use ids_report::printable;
use ids_spec::Dialect;
use ids_syntax::Document;

use super::console::{self, Exit};
use super::paths;
use crate::arguments::Fmt;
use crate::disk::Disk;
use crate::sentences::cli as sentences;
use crate::sentences::files::about;

pub(super) fn run(arguments: &Fmt) -> Result<Exit, String> {
    let mut worst = Exit::Clean;
    for path in paths::ids_files(&arguments.paths).map_err(|stop| stop.to_string())? {
        let exit =
            format(&path, arguments.check).unwrap_or_else(|message| console::unable(&message));
        worst = worst.max(exit);
    }
    Ok(worst)
}

fn format(path: &Path, only_check: bool) -> Result<Exit, String> {
    let bytes = ids_workspace::read_bytes(&Disk, path).map_err(|error| about(path, error))?;
    let (text, encoding) = match ids_syntax::decode(&bytes) {
        Ok(decoded) => decoded,
        Err(error) => return Ok(leave(path, error)),
    };
    let document = Document::parse(text);
    let formatted = ids_ide::format(&document, &Dialect::of(&document));
    let Some(formatted) = formatted.filter(|_| is_ids(&document)) else {
        return explain_refusal(path, &document);
    };
    if formatted == document.text() {
        return Ok(Exit::Clean);
    }
    if only_check {
        print_line(&sentences::would_format(path))?;
        return Ok(Exit::Faults);
    }
    console::output(Some(path), |out| {
        out.write_all(&encoding.encode(&formatted))
    })?;
    print_line(&sentences::formatted(path))?;
    Ok(Exit::Clean)
}

fn is_ids(document: &Document) -> bool {
    document
        .frame()
        .root()
        .is_some_and(|root| root.name() == "ids")
}

fn explain_refusal(path: &Path, document: &Document) -> Result<Exit, String> {
    let first_error = document
        .trees()
        .find_map(|(start, tree)| Some((start, tree.errors().first()?)));
    match first_error {
        Some((_, error)) if error.kind.is_limit() => Err(about(path, &error.kind)),
        Some((start, error)) if is_ids(document) => {
            let line = document.lines().line_of(start + error.span.start);
            Ok(leave(path, sentences::on_line(line + 1, &error.kind)))
        }
        _ => Ok(leave(path, sentences::NOT_IDS)),
    }
}

fn leave(path: &Path, reason: impl Display) -> Exit {
    console::say(&sentences::error(&about(
        path,
        sentences::left_as_it_is(reason),
    )));
    Exit::Faults
}

fn print_line(line: &str) -> Result<(), String> {
    console::output(None, |out| writeln!(out, "{}", printable(line)))
}
