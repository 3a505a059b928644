use crate::rules::prelude::*;

rule! {
    /// A linked model has no element that a required specification selects, or has one that is prohibited.
    ///
    /// If the model need not have the elements that a required specification selects, make it optional. That would
    /// lift the ban of a prohibited one: there, correct the model or narrow the applicability.
    "specification-failed", Error, Elsewhere, ""
}
