//! Gathers all the notes of a check, in the order in which they are shown.

use super::{doubt, left_out, nothing_selected, scale, schema, subclasses};
use crate::case::Case;
use crate::outcome::{Failures, Note};
use crate::select::Selection;

pub(crate) fn gather(case: Case, selection: &Selection, requirements: &[Failures]) -> Vec<Note> {
    let mut left_out = left_out::by_facet(case, selection);
    let out_of_scale = scale::notes(case, selection, &left_out, requirements);
    let mut subclasses = subclasses::note(case, selection.shelf);

    let mut notes = Vec::new();
    if let Some(emptying) = selection.remaining.iter().position(|&count| count == 0) {
        // This one note says all that there is to say about its facet.
        let near = std::mem::take(&mut left_out[emptying]);
        notes.extend(nothing_selected::note(
            case,
            selection,
            emptying,
            near,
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
