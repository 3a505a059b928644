//! The warning for a verdict that rests on a guess about the model.

use crate::rules::prelude::*;

rule! {
    /// A specification's verdict rests on something in a linked model that had to be guessed.
    ///
    /// The message says what: two sets of one name that disagree, a number that is none, text in an unknown code page,
    /// a measure with no declared unit, a pre-release schema, or a record that cannot be judged. The verdict is given
    /// all the same. Have the model corrected before you rely on it.
    "verdict-in-doubt", Warning, Elsewhere, ""
}
