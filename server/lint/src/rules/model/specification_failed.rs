use crate::rules::prelude::*;

rule! {
    /// A linked model has no element that a required specification selects, or has one that is prohibited.
    ///
    /// Make the specification optional if the model need not have such elements.
    "specification-failed", Error, Elsewhere, ""
}
