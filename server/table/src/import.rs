//! Reads a workbook in whichever layout it has, and writes the IDS files that it asks for.

use ids_schema::PropertySets;
use ids_sheet::{Address, CellMap, Workbook};

use crate::layouts;
use crate::notes::{Note, NoteKind, Notes};
use crate::sentences::cells as sentences;
use crate::write::write;

#[derive(Debug)]
pub struct Import {
    /// At least one. If a row is unreadable, they hold what the other rows say.
    pub files: Vec<ImportedFile>,
    pub notes: Vec<Note>,
}

#[derive(Debug)]
pub struct ImportedFile {
    /// What tells it from the other files, such as a phase. Empty if it is alone.
    pub variant: String,
    pub text: String,
    pub cells: CellMap,
}

impl Import {
    /// `title` serves if the workbook gives none. `sets` are the project's own property sets.
    pub fn of(workbook: &Workbook, title: &str, sets: &PropertySets) -> Import {
        let mut notes = Notes::about(workbook);
        let mut drafts = layouts::read(workbook, sets, &mut notes);
        drafts.retain(|draft| !draft.specifications.is_empty());
        if let [only] = &mut drafts[..] {
            only.variant.clear();
        }

        let mut import = Import {
            files: Vec::new(),
            notes: notes.into_sorted(),
        };
        if drafts.is_empty() {
            drafts.push(Default::default());
            if import.is_whole() {
                import.notes.push(Note {
                    cell: Address::default(),
                    kind: NoteKind::Unreadable,
                    message: sentences::NO_SPECIFICATION.into(),
                });
            }
        }
        for draft in drafts {
            let (text, cells) = write(&draft, title, CellMap::new(workbook));
            import.files.push(ImportedFile {
                variant: draft.variant,
                text,
                cells,
            });
        }
        import
    }

    /// Whether every row could be read.
    pub fn is_whole(&self) -> bool {
        let mut kinds = self.notes.iter().map(|note| note.kind);
        kinds.all(|kind| kind != NoteKind::Unreadable)
    }
}
