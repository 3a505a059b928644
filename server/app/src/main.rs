//! The two doors to the analysis, the command line and the language server, and all that they know of files.

mod cli;
mod files;
mod links;
mod lsp;
mod project;

fn main() -> std::process::ExitCode {
    cli::run()
}
