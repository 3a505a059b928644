//! The command line.

mod check;
mod fix;
mod fmt;
mod init;
mod paths;
mod pattern;
mod progress;
mod rule;
mod summary;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::files;

/// A language server and checker for buildingSMART IDS files. With no command, it serves LSP.
#[derive(Parser)]
#[command(name = "ids-lsp", version, args_conflicts_with_subcommands = true)]
struct Arguments {
    /// Serve LSP on standard input and output (the default)
    #[arg(long)]
    stdio: bool,
    /// Some LSP clients pass this. The id is taken from their first request.
    #[arg(long = "clientProcessId", hide = true)]
    client_process_id: Option<u32>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Audit IDS files, and check their linked models
    Check(check::Arguments),
    /// Format IDS files
    Fmt(fmt::Arguments),
    /// Draft an IDS from a reference model
    Init(init::Arguments),
    /// List the rules, or explain one
    Rule(rule::Arguments),
    /// Print a shell's completion script
    Completions { shell: clap_complete::Shell },
}

/// The exit code. The worst of a run counts.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
enum Exit {
    Clean,
    Faults,
    Unable,
}

pub fn run() -> ExitCode {
    let done = match Arguments::parse().command {
        None => return crate::lsp::serve(),
        Some(Command::Check(arguments)) => check::run(&arguments),
        Some(Command::Fmt(arguments)) => fmt::run(&arguments),
        Some(Command::Init(arguments)) => init::run(&arguments),
        Some(Command::Rule(arguments)) => rule::run(&arguments),
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "ids-lsp", &mut script);
            output(None, |out| out.write_all(&script)).map(|()| Exit::Clean)
        }
    };
    ExitCode::from(done.unwrap_or_else(|message| unable(&message)) as u8)
}

fn say(message: &str) {
    _ = writeln!(io::stderr(), "{}", ids_report::printable(message));
}

fn unable(message: &str) -> Exit {
    say(&format!("error: {message}"));
    Exit::Unable
}

fn about(path: &Path, fault: impl std::fmt::Display) -> String {
    format!("{}: {fault}", path.display())
}

/// Writes to a file, or else to standard output. A reader that stops early, like `head`, is no fault.
fn output(
    path: Option<&Path>,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), String> {
    if let Some(path) = path {
        return files::write_atomically(path, write).map_err(|error| about(path, error));
    }
    let mut out = io::BufWriter::with_capacity(64 << 10, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {error}"))
        }
        _ => Ok(()),
    }
}

/// The IDS files that the paths stand for, or the first path that stands for none.
fn ids_files(paths: &[PathBuf]) -> Result<Vec<PathBuf>, String> {
    paths::ids_files(paths).map_err(|stop| stop.to_string())
}
