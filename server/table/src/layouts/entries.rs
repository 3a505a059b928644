//! Reads a sheet of settings, on which each row has a key and its value side by side.

use ids_sheet::{Cell, Sheet, fold};
use rustc_hash::FxHashMap;

use crate::draft::{Info, Text};
use crate::notes::Notes;

#[derive(Default)]
pub(super) struct Entries<'a>(FxHashMap<String, Cell<'a>>);

impl<'a> Entries<'a> {
    pub fn of(sheet: &'a Sheet) -> Entries<'a> {
        let entries = sheet.rows().filter_map(|row| {
            let key = row.cells().next()?;
            let name = match fold(key.text).as_str() {
                "idsversion" => "version".into(),
                "authoremail" => "author".into(),
                folded => folded.into(),
            };
            Some((name, row.cell(key.address.column + 1)?))
        });
        Entries(entries.collect())
    }

    /// `key` is folded.
    pub fn get(&self, key: &str, notes: &mut Notes) -> Option<Cell<'a>> {
        notes.sound(*self.0.get(key)?)
    }

    pub fn info(&self, notes: &mut Notes) -> Info {
        info(Info::TAGS.map(|tag| (tag, self.get(tag, notes))))
    }
}

/// The `<info>` with these tags and cells.
pub(super) fn info<'a>(cells: impl IntoIterator<Item = (&'a str, Option<Cell<'a>>)>) -> Info {
    let mut info = Info::default();
    for (tag, mut cell) in cells {
        // A formula such as NOW() gives a time too, which an IDS has no place for.
        if let Some(date) = cell.as_mut().filter(|_| tag == "date")
            && let Some((day, _)) = date.text.split_once(['T', ' '])
            && day.matches('-').count() == 2
        {
            date.text = day;
        }
        info.set(tag, cell.map(Text::from));
    }
    info
}
