//! Reads what the sheet `IDS4ALL` says about the whole table.

use ids_sheet::fold;

use super::columns::tag_named;
use super::syntax::{self, Versions};
use crate::cells::truth;
use crate::draft::{Info, Sourced};
use crate::layouts::entries::Entries;
use crate::notes::Notes;
use crate::sentences::templates as sentences;

pub(super) struct Settings {
    pub info: Info,
    /// For the rows that name none.
    pub versions: Option<Sourced<Versions>>,
    /// The tags whose every value has a file of its own.
    pub separators: Vec<usize>,
    /// Whether only classes and attributes select the elements.
    pub is_entity_based: bool,
}

impl Settings {
    pub fn of(entries: &Entries, notes: &mut Notes) -> Settings {
        let versions = entries.get("ifcversion", notes);
        let entity_based = entries
            .get("entitybasedapplicability", notes)
            .and_then(|cell| {
                let unclear = || notes.unreadable(cell.address, sentences::no_yes_or_no(cell.text));
                truth(cell.text).or_else(unclear)
            });
        Settings {
            info: entries.info(notes),
            versions: versions.and_then(|cell| syntax::versions(cell, notes)),
            separators: separators(entries, notes).unwrap_or_default(),
            is_entity_based: entity_based == Some(true),
        }
    }
}

fn separators(entries: &Entries, notes: &mut Notes) -> Option<Vec<usize>> {
    let cell = entries.get("fileseparators", notes)?;
    let mut tags = Vec::new();
    for name in cell.text.split([',', ';', '|']).map(str::trim) {
        match tag_named(&fold(name)) {
            Some(tag) if !tags.contains(&tag) => tags.push(tag),
            None if !name.is_empty() => notes.unreadable(cell.address, sentences::no_tag(name))?,
            _ => {}
        }
    }
    Some(tags)
}
