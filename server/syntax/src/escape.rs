//! Writes a text so that XML reads it back unchanged.

use quick_xml::escape::partial_escape;

use crate::characters::is_xml_char;

/// Text as an element's content. Characters that XML cannot hold become U+FFFD.
pub fn escape_text(text: &str) -> String {
    partial_escape(text)
        .replace('\r', "&#13;")
        .replace(|character| !is_xml_char(character), "\u{FFFD}")
}

/// Text as an attribute's value, between double quotes.
pub fn escape_attribute(text: &str) -> String {
    escape_text(text)
        .replace('"', "&quot;")
        .replace('\n', "&#10;")
        .replace('\t', "&#9;")
}

/// Text as the inside of a comment, which cannot hold two dashes in a row.
pub fn escape_comment(text: &str) -> String {
    // Three dashes still hold a pair after the first pass.
    text.replace("--", "- -").replace("--", "- -")
}
