//! A rewritten text as small edits, so that an editor keeps the cursor, folds and marks.

use std::time::{Duration, Instant};

use ids_syntax::{Edit, Span};
use similar::{Algorithm, DiffTag, capture_diff_slices_deadline};

/// After this long the diff settles for larger edits.
const PATIENCE: Duration = Duration::from_millis(500);

/// The edits of whole lines that turn `old` into `new`.
pub fn line_edits(old: &str, new: &str) -> Vec<Edit> {
    let [old_lines, new_lines] =
        [old, new].map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
    let changes = capture_diff_slices_deadline(
        Algorithm::Myers,
        &old_lines,
        &new_lines,
        Some(Instant::now() + PATIENCE),
    );
    let mut starts = vec![0];
    old_lines
        .iter()
        .for_each(|line| starts.push(starts[starts.len() - 1] + line.len()));
    let changes = changes
        .iter()
        .map(|change| change.as_tag_tuple())
        .filter(|(tag, ..)| *tag != DiffTag::Equal);
    changes
        .map(|(_, old, new)| {
            Edit::replace(
                Span::new(starts[old.start], starts[old.end]),
                new_lines[new].concat(),
            )
        })
        .collect()
}
