//! What kind of file this is, and its schema.

use ids_schema::Version;

use super::{Field, statement};
use crate::LoadError;

pub(super) const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

/// The schema, or `None` if `start` ends before the header names it.
pub(super) fn version(start: &[u8]) -> Result<Option<Version>, LoadError> {
    const MAGIC: &[u8] = b"ISO-10303-21;";
    let Some(first) = statement::next_start(start, 0) else { return Ok(None) };
    let opening = statement::normalize(&start[first..start.len().min(first + 1024)]);
    match start[first..] {
        [b'<', ..] => return Err(LoadError::Xml),
        [0xFF, 0xFE, b'I', ..] | [0xFE, 0xFF, 0, b'I', ..] | [b'I', 0, b'S', 0, ..] => return Err(LoadError::Utf16),
        _ if start.starts_with(b"version https://git-lfs") => return Err(LoadError::LfsPointer),
        _ if opening.starts_with(MAGIC) || MAGIC.starts_with(&opening) => {}
        _ => return Err(LoadError::NotIfc),
    }
    let mut at = first;
    while let Some(end) = statement::end(start, at) {
        let plain = statement::normalize(&start[at..end]);
        if let Some(arguments) = plain.strip_prefix(b"FILE_SCHEMA") {
            let name =
                Field(arguments).items().flat_map(Field::items).find_map(Field::text).ok_or(LoadError::NoSchema)?;
            let name = name.trim().split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next().unwrap_or_default();
            let other = || LoadError::OtherSchema(name.chars().take(40).collect());
            return Version::from_any_name(name).map(Some).ok_or_else(other);
        } else if plain == b"ENDSEC" || plain.starts_with(b"#") {
            return Err(LoadError::NoSchema);
        }
        at = end + 1;
    }
    Ok(None)
}
