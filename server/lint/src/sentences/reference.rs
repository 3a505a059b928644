//! Holds the words of the rule reference that stand around the rules' own pages.

pub const INTRODUCTION: &str = "\
    # Rules\n\n\
    `ids-lsp rule --markdown` writes this page, and `ids-lsp rule CODE` shows one rule. \
    [The audit](audit.md) says how to change a level, ignore a rule in one place, and apply \
    fixes.\n\n\
    Unless it says otherwise, an example stands in a specification for `IFCWALL` in \
    `IFC4X3_ADD2`.\n";

pub const TABLE_HEAD: &str = "| Code | Level | What it finds |\n|---|---|---|\n";

// The headings of the groups.

pub const FILE: &str = "The file";
pub const STRUCTURE: &str = "Structure";
pub const CARDINALITY: &str = "Cardinality";
pub const CLASSES: &str = "Classes and attributes";
pub const PROPERTIES: &str = "Properties and materials";
pub const VALUES: &str = "Values";
pub const PATTERNS: &str = "Patterns";
pub const LOGIC: &str = "Logic";
pub const SPREADSHEETS: &str = "Spreadsheets";
pub const DICTIONARIES: &str = "Against a dictionary";
pub const MODEL: &str = "Against a model";

pub fn wrong_and_right(wrong: &str, right: &str) -> String {
    format!("\nWrong:\n\n```xml\n{wrong}\n```\n\nRight:\n\n```xml\n{right}\n```\n")
}
