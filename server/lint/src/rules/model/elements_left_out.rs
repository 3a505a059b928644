//! The warning for elements that miss an applicability narrowly.

use crate::rules::prelude::*;

rule! {
    /// Elements of a linked model miss a facet of the applicability only narrowly, and so are never checked.
    ///
    /// A wall that says `IsExternal` as a text, or has `Is External`, is not selected as an external wall, and the
    /// specification passes without it. Correct the model, or widen the applicability. An element that plainly has
    /// another value is not reported.
    "elements-left-out", Warning, Elsewhere, ""
}
