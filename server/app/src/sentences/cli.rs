//! What the command line says.

use std::fmt::Display;
use std::path::Path;

use ids_report::Format;
use ids_spec::words::counted;

pub const GREETING: &str = "\
ids-lsp checks IDS files, and checks IFC models against them.
Type one of these commands into PowerShell or another terminal:

  ids-lsp check fire.ids               Find the faults in an IDS file
  ids-lsp check fire.ids office.ifc    Check a model against it
  ids-lsp init --model office.ifc      Draft an IDS from a model
  ids-lsp --help                       List all commands

To get help as you type an IDS, install the extension for VS Code.
Editors start this program by themselves, as `ids-lsp --stdio`.
";
pub const PRESS_ENTER: &str = "Press Enter to close this window.";

pub fn error(message: &str) -> String {
    format!("error: {message}")
}

pub fn warning(message: &str) -> String {
    format!("warning: {message}")
}

// Paths.

pub const NO_MODEL_IN_FOLDER: &str = "there is no model (.ifc or .ifczip) in this folder";
pub const NO_IDS_IN_FOLDER: &str = "there is no IDS file in this folder";
pub const ONLY_MODELS_IN_FOLDER: &str =
    "there is no IDS file in this folder; to check the models in it, name it with --model";
pub const NO_FILE_MATCHES: &str = "no file matches this pattern";
pub const NO_IDS_MATCHES: &str = "no IDS file matches this pattern";
pub const NO_MODEL_MATCHES: &str = "no model matches this pattern";
pub const NO_IDS_OR_MODEL_MATCHES: &str = "no IDS file or model matches this pattern";
pub const MODEL_WITH_NO_MODEL: &str = "this is a model, but --no-model is given";

pub fn several_models(count: usize) -> String {
    format!("this stands for {count} models; name one of them")
}

pub fn faulty_settings(fault: &str) -> String {
    format!("its settings are faulty: {fault}")
}

// The earlier report.

pub const IS_FOLDER: &str = "this is a folder, not a file";
pub const READER_FAILED: &str = "the reader failed";
pub const EARLIER_IS_KEPT: &str = "this run did not check all that the earlier report covers, so \
    that is kept and no new one is written; give --output another file";

pub fn cannot_compare(fault: &str) -> String {
    format!("cannot compare with {fault}")
}

// Output.

pub const BCF_NEEDS_FILE: &str = "a BCF report is a zip file; name it with --output";
pub const XLSX_NEEDS_FILE: &str = "an Excel report is a workbook; name it with --output";
pub const SUMMARY_IS_OUTPUT: &str = "--output and --summary need a file each";
pub const EXISTS_ALREADY: &str = "this file exists already";

pub fn cannot_write(fault: impl Display) -> String {
    format!("cannot write the output: {fault}")
}

pub fn written_as_text(output: &Path, meant: Format) -> String {
    let (output, meant) = (output.display(), meant.name());
    format!("{output} was written as plain text; did you mean --format {meant}?")
}

// Converting and previewing.

pub const NO_SUCH_ENDING: &str =
    "the name must end in .xlsx, .csv, .html or .md, which decides the format";
pub const NO_SUCH_ENDING_FOR_SPREADSHEET: &str =
    "the name must end in .ids, .xlsx, .csv, .html or .md, or be that of a folder";
pub const NO_SUCH_ENDING_FOR_DICTIONARY: &str =
    "the name must end in .ids; that file can then be converted to other formats";
pub const NO_MODEL_FOR_DICTIONARY: &str =
    "--model does not go with a dictionary; convert it first, and then check the IDS";
pub const NO_CLASS_DEMANDS_ANYTHING: &str =
    "no class names an IFC class or a property that an IDS could ask for";
pub const UNREADABLE_ROWS: &str = "the spreadsheet cannot be read whole";
pub const FAULTY_PARTS_LEFT_OUT: &str =
    "what is not valid IDS may be missing in the spreadsheet; `ids-lsp check` shows the errors";
pub const OUTPUT_IS_INPUT: &str = "the output would overwrite the input";
pub const EXISTS_AND_NEEDS_FORCE: &str = "this file exists already; add --force to replace it";
pub const UNTIL_INTERRUPTED: &str = "The preview follows the files until you press Ctrl+C.";

pub fn nothing_to_convert(reason: Option<&str>) -> String {
    let reason = reason.unwrap_or("it has no specification");
    format!("nothing was written: {reason}")
}

pub fn needs_folder(count: usize) -> String {
    format!("the workbook asks for {count} IDS files; name a folder for them with --output")
}

pub fn wrote_specifications(output: &Path, count: usize) -> String {
    format!(
        "{}, with {}.",
        wrote(output),
        counted(count, "specification")
    )
}

pub fn wrote(output: &Path) -> String {
    format!("Wrote {}", output.display())
}

// Fixing and formatting.

pub const SPREADSHEET_NOT_FIXED: &str = "--fix changes no spreadsheet; mend the cells yourself";
pub const NOT_IDS: &str = "this is not an IDS file";

pub fn applied(fixes: usize, path: &Path) -> String {
    format!("Applied {} to {}.", counted(fixes, "fix"), path.display())
}

pub fn left_as_it_is(reason: impl Display) -> String {
    format!("left as it is: {reason}")
}

pub fn on_line(number: usize, fault: impl Display) -> String {
    format!("line {number}: {fault}")
}

pub fn formatted(path: &Path) -> String {
    format!("Formatted {}", path.display())
}

pub fn would_format(path: &Path) -> String {
    format!("Would format {}", path.display())
}
