//! A rewritten text as small edits, so that an editor keeps the cursor, folds and marks.

use std::time::{Duration, Instant};

use ids_syntax::{Edit, Span};
use similar::{Algorithm, DiffTag, capture_diff_slices_deadline};

/// After this long the diff settles for larger edits.
const TIME_LIMIT: Duration = Duration::from_millis(500);

/// The edits of whole lines that turn `old` into `new`.
pub(crate) fn line_edits(old: &str, new: &str) -> Vec<Edit> {
    let old_lines: Vec<_> = old.split_inclusive('\n').collect();
    let new_lines: Vec<_> = new.split_inclusive('\n').collect();
    let deadline = Some(Instant::now() + TIME_LIMIT);
    let changes = capture_diff_slices_deadline(Algorithm::Myers, &old_lines, &new_lines, deadline);

    let starts = line_starts(&old_lines);
    let mut edits = Vec::new();
    for change in changes {
        let (tag, removed, added) = change.as_tag_tuple();
        if tag != DiffTag::Equal {
            let span = Span::new(starts[removed.start], starts[removed.end]);
            edits.push(Edit::replace(span, new_lines[added].concat()));
        }
    }
    edits
}

/// The offset of each line, and then that of the end.
fn line_starts(lines: &[&str]) -> Vec<usize> {
    let mut starts = vec![0];
    let mut offset = 0;
    for line in lines {
        offset += line.len();
        starts.push(offset);
    }
    starts
}
