//! The warning for a limit that seems to be in another unit than SI.

use crate::rules::prelude::*;

rule! {
    /// A limit is about 1,000 times off for the values of a linked model, so it decides nothing.
    ///
    /// IDS values are in SI units. "At most 300" for a width means 300 metres, and passes every wall. The quick fix
    /// converts the limit.
    "limit-out-of-scale", Warning, Elsewhere, ""
}
