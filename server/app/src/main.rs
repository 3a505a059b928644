//! The doors to the workspace: the command line, the language server, and the preview in a browser
//! that either can start. The disk lies below them.

mod arguments;
mod cli;
mod disk;
mod lsp;
mod preview;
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
