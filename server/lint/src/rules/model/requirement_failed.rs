use crate::rules::prelude::*;

rule! {
    /// Elements of a linked model do not meet a requirement.
    ///
    /// The message groups them by cause. Where the IDS may be at fault, a quick fix offers the edit. On the command
    /// line a failure always shows and always sets the exit code, whatever level this rule has.
    "requirement-failed", Error, Elsewhere, ""
}
