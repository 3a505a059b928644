//! The two doors to the workspace, the command line and the language server, and the disk below it.

mod arguments;
mod cli;
mod disk;
mod lsp;
mod sentences;

use std::process::ExitCode;

use clap::Parser;

use arguments::Arguments;

fn main() -> ExitCode {
    match Arguments::parse().command {
        Some(command) => cli::run(command),
        None => lsp::serve(),
    }
}
