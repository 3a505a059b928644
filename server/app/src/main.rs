//! The two doors to the workspace, the command line and the language server, and the disk below it.

mod arguments;
mod cli;
mod disk;
mod lsp;
mod sentences;

use std::io::IsTerminal;
use std::process::ExitCode;

use clap::Parser;

use arguments::Arguments;

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    match arguments.command {
        Some(command) => cli::run(command),
        None if !arguments.stdio && std::io::stdin().is_terminal() => cli::greet(),
        None => lsp::serve(),
    }
}
