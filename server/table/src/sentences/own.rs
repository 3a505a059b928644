//! What is said about the rows of our own layout, and about the export.

use std::fmt::Display;

use ids_sheet::Address;
use ids_spec::words::{any_of, quoted};

pub const NO_SPECIFICATION: &str = "this row needs the name of its specification";
pub const NO_VERSION: &str = "no row of this specification has an IFC version, so IFC4 is taken";
pub const NO_CARDINALITY: &str = "no row of this specification has a specification cardinality, \
    so a model need not have such elements";

pub const COMMENTS_LEFT_OUT: &str =
    "a spreadsheet has no place for the comments and model links of an IDS, so it lacks them";

pub fn no_keyword(column: &str, words: &[&str]) -> String {
    let words = any_of(words.iter().map(|word| quoted(word)));
    format!("the column \"{column}\" must say {words}")
}

pub fn needs(column: &str) -> String {
    format!("this row needs something under \"{column}\"")
}

pub fn not_for_facet(column: &str, facet: &str) -> String {
    format!("a \"{facet}\" row has no use for \"{column}\"; clear this cell, or change the facet")
}

pub fn no_info(key: &str) -> String {
    format!(
        "an IDS has no place for {}, so this row is not used",
        quoted(key)
    )
}

pub fn cannot_export(cause: impl Display) -> String {
    format!("the IDS does not fit into a workbook: {cause}")
}

pub fn two_names(first: Address) -> String {
    let first = first.in_sheet();
    format!(
        "this number has another name in {first}, so its rows make two specifications; give them \
        one name, or two numbers"
    )
}
