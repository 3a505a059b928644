//! The command line: one file for each command.

mod check;
mod console;
mod convert;
mod earlier;
mod fmt;
mod greeting;
mod init;
mod interrupt;
mod opening;
mod paths;
mod preview;
mod progress;
mod rule;
mod summary;

use std::process::ExitCode;

use clap::CommandFactory;

use crate::arguments::{Arguments, Command};
use console::Exit;
pub use greeting::greet;

pub fn run(command: Command) -> ExitCode {
    interrupt::tidy_up_before_ending();
    let done = match command {
        Command::Check(arguments) => check::run(&arguments),
        Command::Convert(arguments) => convert::run(&arguments),
        Command::Preview(arguments) => preview::run(&arguments),
        Command::Fmt(arguments) => fmt::run(&arguments),
        Command::Init(arguments) => init::run(&arguments),
        Command::Rule(arguments) => rule::run(&arguments),
        Command::Completions { shell } => print_completions(shell),
    };
    progress::clear();
    let exit = done.unwrap_or_else(|message| console::unable(&message));
    ExitCode::from(exit as u8)
}

fn print_completions(shell: clap_complete::Shell) -> Result<Exit, String> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "ids-lsp", &mut script);
    console::output(None, |out| out.write_all(&script))?;
    Ok(Exit::Clean)
}
