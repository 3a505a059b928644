//! What kind of file this is, and its schema.

use ids_schema::Version;
use memchr::memmem;

use super::{Field, statement};
use crate::LoadError;

pub(super) const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

const SCHEMA_KEYWORD: &[u8] = b"FILE_SCHEMA";

/// What may follow the name of a schema that was published as final.
const FINAL_MARKS: [&str; 5] = ["ADD1", "ADD2", "TC1", "TC2", "FINAL"];

pub(super) struct Header {
    pub version: Version,
    /// The schema's name, if it is that of a release candidate or another draft.
    pub pre_release: Option<String>,
    /// The place after the statement that names the schema.
    pub end: usize,
}

/// `None` if `start` ends before the schema is named.
pub(super) fn read(start: &[u8]) -> Result<Option<Header>, LoadError> {
    const MAGIC: &[u8] = b"ISO-10303-21;";
    let Some(first) = statement::next_start(start, 0) else {
        return Ok(None);
    };
    let opening = statement::normalize(&start[first..start.len().min(first + 1024)]);
    match start[first..] {
        [b'<', ..] => return Err(LoadError::Xml),
        _ if start.starts_with(b"version https://git-lfs") => return Err(LoadError::LfsPointer),
        _ if opening.starts_with(MAGIC) || MAGIC.starts_with(&opening) => {}
        _ => return Err(LoadError::NotIfc),
    }
    match schema_from(start, first) {
        // Exporters put file names and authors there with their apostrophes undoubled. No verdict rests on those.
        unread @ (Ok(None) | Err(LoadError::NoSchema)) => memmem::find(start, SCHEMA_KEYWORD)
            .map_or(unread, |keyword| schema_from(start, keyword)),
        read => read,
    }
}

fn schema_from(start: &[u8], mut at: usize) -> Result<Option<Header>, LoadError> {
    while let Some(end) = statement::end(start, at) {
        let plain = statement::normalize(&start[at..end]);
        if let Some(arguments) = plain.strip_prefix(SCHEMA_KEYWORD) {
            let name = Field(arguments)
                .items()
                .flat_map(Field::items)
                .find_map(Field::text)
                .ok_or(LoadError::NoSchema)?;
            let name = name
                .trim()
                .split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
                .next()
                .unwrap_or_default();
            let name: String = name.chars().take(40).collect();
            let Some(version) = Version::from_any_name(&name) else {
                return Err(LoadError::OtherSchema(name));
            };
            let is_final = name
                .to_ascii_uppercase()
                .split('_')
                .skip(1)
                .all(|mark| FINAL_MARKS.contains(&mark));
            return Ok(Some(Header {
                version,
                pre_release: (!is_final).then_some(name),
                end: end + 1,
            }));
        } else if plain == b"ENDSEC" || plain.starts_with(b"#") {
            return Err(LoadError::NoSchema);
        }
        at = end + 1;
    }
    Ok(None)
}
