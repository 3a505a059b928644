use crate::rules::prelude::*;

rule! {
    /// A linked model changed and cannot be read now, so the editor shows the results for its last good version.
    ///
    /// This is usual while an exporter writes the file. The results renew when the file is whole.
    "model-stale", Warning, Elsewhere, ""
}
