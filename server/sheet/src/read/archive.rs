//! Unzips a workbook once, within the limit, to learn what its reader has to look for.

use std::io::{Cursor, Read};

use memchr::memmem;
use zip::ZipArchive;

use crate::error::ReadError;
use crate::limits::MAX_UNZIPPED_SIZE;
use crate::sentences;

pub(super) enum Archive {
    Ods { content: Vec<u8> },
    Xlsx(Features),
}

/// What an `.xlsx` may have. Each costs another pass over its sheets.
#[derive(Clone, Copy, Default)]
pub(super) struct Features {
    pub merges: bool,
    pub formulas: bool,
    /// Whether it asks to be calculated when it is opened, as a program that cannot do so writes.
    pub is_stale: bool,
}

pub(crate) fn is_ods(bytes: &[u8]) -> bool {
    ZipArchive::new(Cursor::new(bytes)).is_ok_and(|zip| has_parts_of_ods(&zip))
}

fn has_parts_of_ods(zip: &ZipArchive<Cursor<&[u8]>>) -> bool {
    let has = |name| zip.index_for_name(name).is_some();
    has("content.xml") && has("mimetype")
}

impl Archive {
    /// The sizes that a zip states can be false, so the parts are really unzipped.
    pub fn survey(bytes: &[u8]) -> Result<Archive, ReadError> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(sentences::damaged)?;
        let has = |name| zip.index_for_name(name).is_some();
        let is_ods = has_parts_of_ods(&zip);
        if !is_ods && (!has("[Content_Types].xml") || has("word/document.xml")) {
            return Err(sentences::NOT_A_SPREADSHEET.into());
        }
        let content_index = zip.index_for_name("content.xml").filter(|_| is_ods);

        let (mut features, mut ods_content) = (Features::default(), None);
        let mut room = MAX_UNZIPPED_SIZE;
        let mut part = Vec::new();
        for index in 0..zip.len() {
            part.clear();
            let zipped = zip.by_index(index).map_err(sentences::damaged)?;
            let unzipped = zipped.take(room as u64 + 1).read_to_end(&mut part);
            let size = unzipped.map_err(sentences::damaged)?;
            let too_large = || sentences::too_large(MAX_UNZIPPED_SIZE);
            room = room.checked_sub(size).ok_or_else(too_large)?;

            let holds = |text: &str| memmem::find(&part, text.as_bytes()).is_some();
            features.merges |= holds("mergeCells");
            features.formulas |= holds("</f>") || holds(":f>");
            features.is_stale |= holds(r#"fullCalcOnLoad="1""#);
            if Some(index) == content_index {
                ods_content = Some(std::mem::take(&mut part));
            }
        }
        Ok(ods_content.map_or(Archive::Xlsx(features), |content| Archive::Ods { content }))
    }
}
