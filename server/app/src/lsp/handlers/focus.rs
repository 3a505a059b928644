//! What a cursor or a selection is meant to point at.

/// A selection of whole lines, or a cursor just before a tag, means the element that starts there.
pub(super) fn focus(text: &str, offset: usize) -> usize {
    let rest = text[offset..].trim_start_matches([' ', '\t']);
    let starts_line = text[..offset]
        .trim_end_matches([' ', '\t'])
        .ends_with(['\n', '\r']);
    let is_before_tag = rest.starts_with('<') && (starts_line || !rest.starts_with("</"));
    if is_before_tag {
        text.len() - rest.len() + 1
    } else {
        offset
    }
}
