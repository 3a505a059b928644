//! Merges the files of one classification system, and finds its codes.

use std::cmp::Reverse;
use std::sync::Arc;

use ids_spec::similar::fold;
use rustc_hash::FxHashMap;

use crate::code::Code;
use crate::key::Key;
use crate::part::{Extent, Part, table_of};

#[derive(Debug, Default)]
pub struct System {
    /// The one to write comes first.
    names: Vec<String>,
    pub(crate) codes: Vec<Code>,
    /// One for each code.
    pub(crate) keys: Vec<Key>,
    indexes: FxHashMap<String, usize>,
    /// Whether all of its codes are known.
    is_whole: bool,
    /// Otherwise, the tables of which they are.
    tables: Vec<String>,
    pub(crate) has_all_properties: bool,
}

impl System {
    pub(crate) fn new(mut parts: Vec<Part>) -> System {
        parts.sort_by_key(|part| (part.is_translation, part.name.is_empty()));
        let mut system = System::default();
        for part in &parts {
            for name in std::iter::once(&part.name).chain(&part.other_names) {
                if !name.is_empty() && !system.names.contains(name) {
                    system.names.push(name.clone());
                }
            }
        }
        parts.sort_by_key(|part| (part.is_translation, Reverse(part.version.clone())));
        let newest = parts
            .first()
            .map(|part| part.version.clone())
            .unwrap_or_default();
        let mut extents = Vec::new();
        for part in parts {
            let is_outdated = !part.version.is_empty() && part.version < newest;
            for code in part.codes {
                system.add(code, is_outdated);
            }
            system.has_all_properties |= part.has_all_properties;
            extents.push(part.extent);
        }
        for extent in extents {
            match extent {
                Extent::Whole => system.is_whole = true,
                Extent::Page { total } => system.is_whole |= system.codes.len() >= total,
                Extent::Tables(tables) => system.tables.extend(tables),
                Extent::Unknown => {}
            }
        }
        for (index, code) in system.codes.iter().enumerate() {
            if !code.reference.is_empty() {
                system
                    .indexes
                    .entry(code.reference.clone())
                    .or_insert(index);
            }
        }
        system.keys = system.codes.iter().map(Key::of).collect();
        system
    }

    fn add(&mut self, mut code: Code, is_outdated: bool) {
        for property in &mut code.properties {
            Arc::make_mut(property).set_dictionary(self.name());
        }
        match self.indexes.get(&code.text) {
            // The newest version that has a code says whether it is withdrawn.
            Some(&index) if is_outdated => self.codes[index].merge(Code {
                is_withdrawn: false,
                replacements: Vec::new(),
                ..code
            }),
            Some(&index) => self.codes[index].merge(code),
            None => {
                self.indexes.insert(code.text.clone(), self.codes.len());
                self.codes.push(code);
            }
        }
    }

    pub fn name(&self) -> &str {
        self.names.first().map_or("", String::as_str)
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// Case, spaces and signs do not count, as a file's name often has them otherwise.
    pub fn is_called(&self, name: &str) -> bool {
        let folded = fold(name);
        !folded.is_empty() && self.names().any(|own| fold(own) == folded)
    }

    /// In the order of the files.
    pub fn codes(&self) -> &[Code] {
        &self.codes
    }

    pub fn code(&self, text: &str) -> Option<&Code> {
        self.indexes.get(text).map(|&index| &self.codes[index])
    }

    /// Whether it is certain that there is no such code.
    pub fn lacks(&self, text: &str) -> bool {
        self.code(text).is_none()
            && (self.lists_all_like(text) || self.suits_no_table(text) || self.swaps_table(text))
    }

    /// Whether every code that starts like this code or pattern is known.
    pub fn lists_all_like(&self, text: &str) -> bool {
        let is_its_table = |table: &String| table.eq_ignore_ascii_case(table_of(text));
        self.is_whole || (self.tables.iter().any(is_its_table) && !text.contains('|'))
    }

    /// Whether it is like `FE_25` for `EF_25`. With another letter it may be a real table.
    fn swaps_table(&self, text: &str) -> bool {
        let table = table_of(text);
        let swapped: String = table.chars().rev().collect();
        !self.tables.is_empty()
            && table.chars().all(char::is_alphabetic)
            && self.code(&(swapped + &text[table.len()..])).is_some()
    }

    /// The tables of a system have names of one length, so `Walls` is in none of Uniclass.
    fn suits_no_table(&self, text: &str) -> bool {
        let length = table_of(text).len();
        !self.tables.is_empty() && self.tables.iter().all(|table| table.len() != length)
    }
}
