//! Reads from the start of a file whether it is IFC, and which schema it has.

use ids_schema::Version;
use memchr::memmem;

use super::field::Field;
use super::statement;
use crate::error::LoadError;

pub(super) const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

const SCHEMA_KEYWORD: &[u8] = b"FILE_SCHEMA";

/// What may follow the name of a schema that was published as final.
const FINAL_MARKS: [&str; 5] = ["ADD1", "ADD2", "TC1", "TC2", "FINAL"];

pub(super) struct Header {
    pub version: Version,
    /// The schema's name, if it is that of a release candidate or another draft.
    pub pre_release: Option<String>,
    /// The arguments of `FILE_NAME` in the normal form, or nothing.
    pub file_name: Box<[u8]>,
    /// The place after the statement that names the schema.
    pub end: usize,
}

/// `None` if `start` ends before the schema is named.
pub(super) fn read(start: &[u8]) -> Result<Option<Header>, LoadError> {
    let Some(first) = statement::next_start(start, 0) else {
        return Ok(None);
    };
    if start[first..].starts_with(b"<") {
        return Err(LoadError::Xml);
    }
    if start.starts_with(b"version https://git-lfs") {
        return Err(LoadError::LfsPointer);
    }
    if !may_be_step(&start[first..]) {
        return Err(LoadError::NotIfc);
    }
    let header = find_schema(start, first);
    // Exporters put file names and authors in the header with their apostrophes undoubled.
    // No verdict rests on those, so the search starts again at the keyword.
    if matches!(header, Ok(None) | Err(LoadError::NoSchema))
        && let Some(keyword) = memmem::find(start, SCHEMA_KEYWORD)
    {
        return find_schema(start, keyword);
    }
    header
}

/// Whether the bytes start with the first statement of a STEP file, or are the start of it.
fn may_be_step(bytes: &[u8]) -> bool {
    const MAGIC: &[u8] = b"ISO-10303-21;";
    let opening = statement::normalize(&bytes[..bytes.len().min(1024)]);
    opening.starts_with(MAGIC) || MAGIC.starts_with(&opening)
}

/// Goes through the statements from `at`, up to the one that names the schema.
fn find_schema(start: &[u8], mut at: usize) -> Result<Option<Header>, LoadError> {
    let mut file_name = Box::default();
    while let Some(end) = statement::end(start, at) {
        let normal = statement::normalize(&start[at..end]);
        at = end + 1;
        if let Some(arguments) = normal.strip_prefix(b"FILE_NAME") {
            file_name = arguments.into();
        }
        if let Some(arguments) = normal.strip_prefix(SCHEMA_KEYWORD) {
            let name = schema_name(Field(arguments)).ok_or(LoadError::NoSchema)?;
            let Some(version) = Version::from_any_name(&name) else {
                return Err(LoadError::OtherSchema(name));
            };
            let pre_release = (!is_final(&name)).then_some(name);
            return Ok(Some(Header {
                version,
                pre_release,
                file_name,
                end: at,
            }));
        }
        if normal == b"ENDSEC" || normal.starts_with(b"#") {
            return Err(LoadError::NoSchema);
        }
    }
    Ok(None)
}

/// The first word of the first schema that the arguments list.
fn schema_name(arguments: Field) -> Option<String> {
    const MAX_LENGTH: usize = 40;
    let text = arguments
        .items()
        .flat_map(Field::items)
        .find_map(Field::text)?;
    let is_in_word = |character: &char| character.is_ascii_alphanumeric() || *character == '_';
    let word = text.trim().chars().take_while(is_in_word);
    Some(word.take(MAX_LENGTH).collect())
}

fn is_final(schema_name: &str) -> bool {
    let upper = schema_name.to_ascii_uppercase();
    let mut marks = upper.split('_').skip(1);
    marks.all(|mark| FINAL_MARKS.contains(&mark))
}
