use crate::rules::prelude::*;

rule! {
    /// The file's bytes are not valid in the encoding that it declares.
    ///
    /// A file with no declaration is UTF-8. A code page is never guessed, as a wrong guess would change names and
    /// with them verdicts. Save the file as UTF-8, or name its encoding in the XML declaration.
    "unreadable-text", Error, Elsewhere, ""
}
