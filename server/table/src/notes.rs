//! Gathers what a layout has to say about cells, apart from what the audit finds later.

use ids_sheet::{Address, Cell, Kind, Workbook};
use ids_syntax::is_xml_char;

use crate::sentences::cells as sentences;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Note {
    pub cell: Address,
    pub kind: NoteKind,
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NoteKind {
    /// Its row cannot be read, so the specifications are not whole.
    Unreadable,
    /// It was read in one way, but may be meant in another.
    Ambiguous,
    /// It was read in the usual way, which is worth knowing.
    Assumed,
    /// A column, row or sheet that has no part in the result.
    Unused,
}

#[derive(Debug)]
pub(crate) struct Notes {
    all: Vec<Note>,
    /// Excel saves CSV with semicolons in the countries where a point sets off thousands.
    pub doubts_points: bool,
}

impl Notes {
    pub fn about(workbook: &Workbook) -> Notes {
        let mut notes = Notes {
            all: Vec::new(),
            doubts_points: workbook.delimiter == Some(b';'),
        };
        if let Some(note) = &workbook.guess_note {
            notes.assumed(Address::default(), note);
        }
        notes
    }

    /// Gives `None`, so that a reader can note the fault and give up on its row at once.
    pub fn unreadable<T>(&mut self, cell: Address, message: impl Into<String>) -> Option<T> {
        self.add(cell, NoteKind::Unreadable, message.into());
        None
    }

    pub fn ambiguous(&mut self, cell: Address, message: impl Into<String>) {
        self.add(cell, NoteKind::Ambiguous, message.into());
    }

    pub fn assumed(&mut self, cell: Address, message: impl Into<String>) {
        self.add(cell, NoteKind::Assumed, message.into());
    }

    pub fn unused(&mut self, cell: Address, message: impl Into<String>) {
        self.add(cell, NoteKind::Unused, message.into());
    }

    /// The cell, unless it holds an error, a formula with no result, or what XML cannot hold.
    pub fn sound<'a>(&mut self, cell: Cell<'a>) -> Option<Cell<'a>> {
        let foreign = cell.text.chars().find(|&letter| !is_xml_char(letter));
        match (cell.kind, foreign) {
            (Kind::Error, _) => self.unreadable(cell.address, sentences::shows_error(cell.text)),
            (Kind::Uncalculated, _) => self.unreadable(cell.address, sentences::UNCALCULATED),
            (_, Some(letter)) => self.unreadable(cell.address, sentences::not_in_xml(letter)),
            _ => Some(cell),
        }
    }

    fn add(&mut self, cell: Address, kind: NoteKind, message: String) {
        self.all.push(Note {
            cell,
            kind,
            message,
        });
    }

    /// By cell, and each once, though a merged cell is read for each of its rows.
    pub fn into_sorted(mut self) -> Vec<Note> {
        self.all.sort();
        self.all.dedup();
        self.all
    }
}
