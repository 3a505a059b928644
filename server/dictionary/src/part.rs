//! Holds what one file says about one system, and how much of the system that is.

use crate::code::Code;

#[derive(Debug, Default)]
pub(crate) struct Part {
    /// The system's name, if the file tells it.
    pub name: String,
    /// What else it is called, such as the code of its dictionary.
    pub other_names: Vec<String>,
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
    /// Those of one table, such as `EF` of Uniclass.
    Table(String),
    /// One page of a list that has so many in all.
    Page {
        total: usize,
    },
    #[default]
    Unknown,
}

impl Extent {
    /// Systems are often published in a file for each table, whose codes all start alike.
    pub fn of_listed(codes: &[Code]) -> Extent {
        let mut tables = codes.iter().map(|code| table_of(&code.text));
        match tables.next() {
            Some(first) if tables.all(|table| table == first) => Extent::Table(first.into()),
            _ => Extent::Whole,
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
