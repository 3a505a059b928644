//! Recognises a workbook's layout, and has that layout's module read it.

mod allowance;
mod entries;
mod excel2ids;
mod ids4all;
mod ids_converter;
pub(crate) mod own;
mod plain;
mod written;

use ids_schema::PropertySets;
use ids_sheet::{Address, Workbook};

use crate::draft::Draft;
use crate::notes::Notes;
use crate::sentences::cells as sentences;

/// Reads a workbook, or gives `None` and no notes if the workbook has another layout.
type Layout = fn(&Workbook, &PropertySets, &mut Notes) -> Option<Vec<Draft>>;

/// The first that recognises the workbook reads it, so the most particular come first.
const LAYOUTS: &[Layout] = &[
    own::read,
    ids4all::read,
    ids_converter::read,
    excel2ids::read,
    plain::read,
];

pub(crate) fn read(workbook: &Workbook, sets: &PropertySets, notes: &mut Notes) -> Vec<Draft> {
    let mut layouts = LAYOUTS.iter();
    let drafts = layouts.find_map(|read| read(workbook, sets, notes));
    let unknown = || notes.unreadable(Address::default(), sentences::NO_HEADER);
    drafts.or_else(unknown).unwrap_or_default()
}
