//! Holds what one file says about one system, and how much of the system that is.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::code::Code;

/// Nobody picks so many tables out of a system, which has about a dozen.
const TABLES_OF_WHOLE: usize = 10;

#[derive(Debug, Default)]
pub(crate) struct Part {
    /// The system's name, if the file tells it.
    pub name: String,
    /// What else it is called, such as the code of its dictionary.
    pub other_names: Vec<String>,
    /// The code of its organisation, if the file tells it.
    pub publisher: String,
    /// The numbers in its version, if the file tells it.
    pub version: Vec<u64>,
    pub codes: Vec<Code>,
    pub extent: Extent,
    pub is_translation: bool,
    /// Whether it lists every property of every class that the system has.
    pub has_all_properties: bool,
}

/// Which of a system's codes a file lists. Only of those can we say that one does not exist.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Extent {
    Whole,
    /// Those of some tables, such as `EF` and `Pr` of Uniclass.
    Tables(BTreeSet<String>),
    /// One page of a list that has so many in all.
    Page {
        total: usize,
    },
    #[default]
    Unknown,
}

impl Extent {
    /// Systems are often published in tables, whose codes all start alike. Most codes decide, so
    /// that a stray row does not.
    pub fn of_listed(codes: &[Code]) -> Extent {
        let listed: FxHashSet<_> = codes.iter().map(|code| code.text.as_str()).collect();
        let starts: FxHashSet<_> = listed.iter().map(|text| table_of(text)).collect();
        // The `21` of `21.10` is a code like any other if it is listed, but `EF` is not.
        let is_table = |start: &str| {
            let is_letters = start.len() > 1 && start.chars().all(char::is_alphabetic);
            starts.len() == 1 || is_letters || !listed.contains(start)
        };
        let split = listed
            .iter()
            .filter_map(|text| text.split_once(is_separator));
        let in_tables: Vec<_> = split
            .map(|(start, _)| start)
            .filter(|start| !start.is_empty() && is_table(start))
            .collect();
        let tables: BTreeSet<_> = in_tables.iter().map(|&table| table.to_owned()).collect();
        if in_tables.len() * 2 >= listed.len() && tables.len() < TABLES_OF_WHOLE {
            Extent::Tables(tables)
        } else {
            Extent::Whole
        }
    }
}

/// What a code has before its first separator.
pub(crate) fn table_of(code: &str) -> &str {
    code.split(is_separator).next().unwrap_or_default()
}

pub(crate) fn is_separator(character: char) -> bool {
    !character.is_alphanumeric()
}
