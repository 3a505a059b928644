use crate::rules::prelude::*;

rule! {
    /// A linked model is missing, is refused, or cannot be read.
    ///
    /// A link opens local regular files only. On the command line the exit code is 2.
    "model-unreadable", Error, Elsewhere, ""
}
