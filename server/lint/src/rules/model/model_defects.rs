use crate::rules::prelude::*;

rule! {
    /// A linked model has faults that the check can go on with, or things in it had to be guessed.
    ///
    /// The faults are unknown classes, repeated ids, dangling references, wrong attribute counts and cycles. The guesses
    /// are about sets of one name that disagree, numbers that are none, raw bytes that are not UTF-8, measures with no
    /// declared unit, and a pre-release schema. `verdict-in-doubt` marks the specifications that rest on one.
    "model-defects", Warning, Elsewhere, ""
}
