use crate::rules::prelude::*;

rule! {
    /// A linked model has unknown classes, repeated ids, dangling references, wrong attribute counts or cycles.
    ///
    /// The check goes on without what is faulty, so a verdict may rest on less than the author exported.
    "model-defects", Warning, Elsewhere, ""
}
