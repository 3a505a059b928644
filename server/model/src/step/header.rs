//! What kind of file this is, and its schema.

use ids_schema::Version;
use memchr::memmem;

use super::{Field, statement};
use crate::LoadError;

pub(super) const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

const SCHEMA_KEYWORD: &[u8] = b"FILE_SCHEMA";

/// The schema and the place after the statement that names it, or `None` if `start` ends before that.
pub(super) fn version(start: &[u8]) -> Result<Option<(Version, usize)>, LoadError> {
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
    match schema_from(start, first) {
        // Exporters put file names and authors there with their apostrophes undoubled. No verdict rests on those.
        unread @ (Ok(None) | Err(LoadError::NoSchema)) => {
            memmem::find(start, SCHEMA_KEYWORD).map_or(unread, |keyword| schema_from(start, keyword))
        }
        read => read,
    }
}

fn schema_from(start: &[u8], mut at: usize) -> Result<Option<(Version, usize)>, LoadError> {
    while let Some(end) = statement::end(start, at) {
        let plain = statement::normalize(&start[at..end]);
        if let Some(arguments) = plain.strip_prefix(SCHEMA_KEYWORD) {
            let name =
                Field(arguments).items().flat_map(Field::items).find_map(Field::text).ok_or(LoadError::NoSchema)?;
            let name = name.trim().split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next().unwrap_or_default();
            let other = || LoadError::OtherSchema(name.chars().take(40).collect());
            return Version::from_any_name(name).map(|version| Some((version, end + 1))).ok_or_else(other);
        } else if plain == b"ENDSEC" || plain.starts_with(b"#") {
            return Err(LoadError::NoSchema);
        }
        at = end + 1;
    }
    Ok(None)
}
