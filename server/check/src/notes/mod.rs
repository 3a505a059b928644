//! What is suspect about a check, whatever its verdict. One file for each kind of note.

mod doubt;
mod left_out;
mod nothing_selected;
mod scale;
mod schema;
mod subclasses;

use crate::case::Case;
use crate::outcome::{Failures, Note};
use crate::select::Selection;

pub(crate) fn of(case: Case, selection: &Selection, requirements: &[Failures]) -> Vec<Note> {
    let mut left_out = left_out::by_facet(case, selection);
    let out_of_scale = scale::notes(case, selection, &left_out, requirements);
    let mut subclasses = subclasses::note(case);

    let mut notes = Vec::new();
    if let Some(emptying) = selection.remaining.iter().position(|&left| left == 0) {
        // This one note says all that there is to say about its facet.
        notes.extend(nothing_selected::note(
            case,
            emptying,
            std::mem::take(&mut left_out[emptying]),
            &mut subclasses,
        ));
    }
    notes.extend(left_out::notes(case, left_out));
    notes.extend(subclasses);
    notes.extend(out_of_scale);
    notes.extend(doubt::notes(case, selection));
    notes.extend(schema::not_listed(case));
    notes
}
