use std::path::{Path, PathBuf};

use ids_spec::Dialect;
use ids_syntax::Document;

use super::{Exit, about, ids_files, output, say, unable};
use crate::files;

#[derive(clap::Args)]
pub struct Arguments {
    /// IDS files, or folders to search
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Change nothing, and exit with 1 if a file would change
    #[arg(long)]
    check: bool,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit, String> {
    let exits = ids_files(&arguments.paths)?
        .into_iter()
        .map(|path| format(&path, arguments.check).unwrap_or_else(|message| unable(&message)));
    Ok(exits.max().unwrap_or(Exit::Clean))
}

fn format(path: &Path, only_check: bool) -> Result<Exit, String> {
    let leave = |why: &dyn std::fmt::Display| {
        say(&format!(
            "error: {}",
            about(path, format!("left as it is: {why}"))
        ));
        Ok(Exit::Faults)
    };
    let (document, encoding) = match files::read_text(path).map_err(|error| about(path, error))? {
        Ok((text, encoding)) => (Document::parse(text), encoding),
        Err(error) => return leave(&error),
    };
    let fault = document
        .trees()
        .find_map(|(start, tree)| Some((start, tree.errors().first()?)));
    let is_ids = document
        .frame()
        .root()
        .is_some_and(|root| root.name() == "ids");
    let formatted = match (
        ids_ide::format(&document, &Dialect::of(&document)).filter(|_| is_ids),
        fault,
    ) {
        (Some(formatted), _) => formatted,
        (_, Some((_, error))) if error.kind.is_limit() => return Err(about(path, &error.kind)),
        (_, Some((start, error))) if is_ids => {
            return leave(&format!(
                "line {}: {}",
                document.lines().line_of(start + error.span.start) + 1,
                error.kind
            ));
        }
        _ => return leave(&"this is not an IDS file"),
    };
    if formatted == document.text() {
        return Ok(Exit::Clean);
    } else if !only_check {
        files::write_atomically(path, |out| out.write_all(&encoding.encode(&formatted)))
            .map_err(|error| about(path, error))?;
    }
    let verb = if only_check {
        "Would format"
    } else {
        "Formatted"
    };
    output(None, |out| {
        writeln!(
            out,
            "{verb} {}",
            ids_report::printable(&path.to_string_lossy())
        )
    })?;
    Ok(if only_check {
        Exit::Faults
    } else {
        Exit::Clean
    })
}
