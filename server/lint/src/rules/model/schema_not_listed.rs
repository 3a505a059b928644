use crate::rules::prelude::*;

rule! {
    /// A linked model's schema is not in a specification's `ifcVersion`.
    ///
    /// The model is checked all the same, but the names were audited against another version.
    "schema-not-listed", Warning, Elsewhere, ""
}
