//! Moves what is too long for one cell to a sheet of its own.

use rustc_hash::FxHashMap;

use crate::layouts::own::columns::{LIST_SHEET, TEXT_SHEET};
use crate::sentences::help;
use crate::syntax::{LIST_ON_SHEET, TEXT_ON_SHEET, quote};

/// A cell of Excel holds 32,767 UTF-16 units. Some are left for the other lines of a list's cell.
const MAX_LENGTH: usize = 30_000;

/// Quoting makes a character at most six units long.
const PIECE_LENGTH: usize = MAX_LENGTH / 6;

#[derive(Default)]
pub(super) struct Overflow {
    pub sheets: Vec<ExtraSheet>,
    /// The name of the sheet that holds these cells, as many rows may share a list.
    names: FxHashMap<(&'static str, Vec<String>), String>,
}

pub(super) struct ExtraSheet {
    pub name: String,
    pub heading: String,
    pub cells: Vec<String>,
}

impl Overflow {
    /// Replaces the line of a list by the name of a sheet with its items, if it is too long.
    pub fn fit_list(&mut self, line: &mut String, options: Vec<String>, row: usize) {
        if !fits(line) {
            let cells = options.into_iter().map(|it| self.fit_text(it)).collect();
            let name = self.add(LIST_SHEET, help::list_heading(row), cells);
            *line = format!("{LIST_ON_SHEET}: {name}");
        }
    }

    pub fn fit_text(&mut self, text: String) -> String {
        if fits(&text) {
            return text;
        }
        let letters: Vec<_> = text.chars().collect();
        let pieces = letters.chunks(PIECE_LENGTH);
        let cells = pieces.map(|piece| quote(&String::from_iter(piece)));
        let name = self.add(TEXT_SHEET, help::TEXT_HEADING.into(), cells.collect());
        format!("{TEXT_ON_SHEET}: {name}")
    }

    fn add(&mut self, kind: &'static str, heading: String, cells: Vec<String>) -> String {
        let sheets = &mut self.sheets;
        let name = self
            .names
            .entry((kind, cells))
            .or_insert_with_key(|(_, cells)| {
                let name = format!("{kind} {}", sheets.len() + 1);
                sheets.push(ExtraSheet {
                    name: name.clone(),
                    heading,
                    cells: cells.clone(),
                });
                name
            });
        name.clone()
    }
}

fn fits(text: &str) -> bool {
    text.len() <= MAX_LENGTH || text.encode_utf16().count() <= MAX_LENGTH
}
