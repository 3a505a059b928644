//! The commands and flags. Their comments are the text of `--help`.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};
use ids_report::Format;

/// A language server and checker for buildingSMART IDS files. With no command, it serves LSP.
#[derive(Parser)]
#[command(name = "ids-lsp", version, args_conflicts_with_subcommands = true)]
pub struct Arguments {
    /// Serve LSP on standard input and output (the default, except on a terminal)
    #[arg(long)]
    pub stdio: bool,
    /// Some LSP clients pass this. The id is taken from their first request.
    #[arg(long = "clientProcessId", hide = true)]
    client_process_id: Option<u32>,
    #[command(subcommand)]
    pub command: Option<Command>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Audit IDS files, and check their linked models
    Check(Check),
    /// Make an IDS of a spreadsheet or a dictionary, or a spreadsheet or a document of an IDS
    Convert(Convert),
    /// Show an IDS as a document in the browser, and follow its changes
    Preview(Preview),
    /// Format IDS files
    Fmt(Fmt),
    /// Draft an IDS from a reference model
    Init(Init),
    /// List the rules, or explain one
    Rule(Rule),
    /// Print a shell's completion script
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Check {
    /// IDS files, spreadsheets, models, folders to search for IDS files, or patterns with * and ?
    #[arg(default_value = ".", value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Check this model, or those in this folder, instead of the linked ones (repeatable)
    #[arg(long = "model", value_name = "FILE|FOLDER")]
    pub models: Vec<PathBuf>,
    /// Audit only
    #[arg(long, conflicts_with = "models")]
    pub no_model: bool,
    /// The format of the report [default: text]
    #[arg(long, value_parser = format_parser())]
    pub format: Option<Format>,
    /// Write the report to this file
    #[arg(long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Also write a short summary in Markdown to this file, as for a CI job
    #[arg(long, value_name = "FILE")]
    pub summary: Option<PathBuf>,
    /// Say what is fixed, new and still open since this earlier JSON report
    #[arg(long, value_name = "REPORT.json", conflicts_with = "no_model")]
    pub since: Option<PathBuf>,
    /// Accept the failures that this CSV or Excel table lists, instead of those of ids-lsp.toml
    #[arg(long, value_name = "FILE", conflicts_with = "no_model")]
    pub waivers: Option<PathBuf>,
    /// Apply the safe fixes in place
    #[arg(long)]
    pub fix: bool,
    /// With --fix, also apply the fixes that may change a verdict
    #[arg(long, requires = "fix")]
    pub unsafe_fixes: bool,
    /// Exit with 1 on warnings too
    #[arg(long)]
    pub deny_warnings: bool,
}

#[derive(Args)]
pub struct Convert {
    /// An IDS file, a spreadsheet (.xlsx, .xlsm, .xls, .ods, .csv) or a bSDD dictionary (.json)
    pub input: PathBuf,
    /// The file to write, or a folder for IDS files. Its ending decides the format: .ids, .xlsx,
    /// .csv, .html or .md
    #[arg(long, value_name = "FILE")]
    pub output: PathBuf,
    /// Also show the results of this model, or of those in this folder (repeatable)
    #[arg(long = "model", value_name = "FILE|FOLDER")]
    pub models: Vec<PathBuf>,
    /// Replace the file if it exists
    #[arg(long)]
    pub force: bool,
}

#[derive(Args)]
pub struct Preview {
    /// The IDS file or spreadsheet
    pub file: PathBuf,
    /// Check this model, or those in this folder, instead of the linked ones (repeatable)
    #[arg(long = "model", value_name = "FILE|FOLDER")]
    pub models: Vec<PathBuf>,
    /// Only print the address, and open no browser
    #[arg(long)]
    pub no_open: bool,
}

#[derive(Args)]
pub struct Fmt {
    /// IDS files, or folders to search
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Change nothing, and exit with 1 if a file would change
    #[arg(long)]
    pub check: bool,
}

#[derive(Args)]
pub struct Init {
    /// The reference model
    #[arg(long, value_name = "FILE")]
    pub model: PathBuf,
    /// Write the draft to this new file, linked to the model, instead of printing it
    #[arg(long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Rule {
    /// The rule to explain
    pub code: Option<String>,
    /// Print the whole rule reference
    #[arg(long, conflicts_with = "code")]
    pub markdown: bool,
}

fn format_parser() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::NAMES)
        .try_map(|name| Format::named(&name).ok_or("no such format"))
}
