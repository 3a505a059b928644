use crate::rules::prelude::*;

rule! {
    /// An optional specification selects nothing in a linked model, and so passes unchecked.
    ///
    /// The message names the facet that emptied the selection, and what the model has there instead.
    "nothing-selected", Warning, Elsewhere, ""
}
