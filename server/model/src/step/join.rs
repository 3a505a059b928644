//! Joins the blocks of a file into one list of records.

use ids_schema::{ClassSet, Version};

use super::block::{Block, Record, Unread};
use super::header::Header;
use super::id_words::IdWord;
use crate::defect::{Defect, DefectKind};
use crate::error::LoadError;

/// A whole file that has been scanned, but not yet indexed.
pub(crate) struct Scanned {
    pub version: Version,
    pub file_name_record: Box<[u8]>,
    pub texts: Vec<Box<[u8]>>,
    /// Whether all of the texts are valid UTF-8.
    pub is_utf8: bool,
    pub records: Vec<Record>,
    pub id_words: Vec<Vec<IdWord>>,
    pub left_out: ClassSet,
    pub defects: Vec<Defect>,
    pub unread: Vec<Unread>,
}

pub(super) fn join(
    blocks: Vec<Block>,
    header: Header,
    geometry: ClassSet,
) -> Result<Scanned, LoadError> {
    let record_count = blocks.iter().map(|block| block.records.len()).sum();
    let pre_release = header.pre_release.map(|name| Defect {
        kind: DefectKind::PreReleaseSchema,
        count: 1,
        example: name,
    });
    let mut scanned = Scanned {
        version: header.version,
        file_name_record: header.file_name,
        texts: Vec::new(),
        is_utf8: blocks.iter().all(|block| block.is_utf8),
        records: Vec::with_capacity(record_count),
        id_words: Vec::new(),
        left_out: ClassSet::default(),
        defects: Vec::from_iter(pre_release),
        unread: Vec::new(),
    };
    let mut lines_before = 0;
    for (number, block) in (0..).zip(blocks) {
        let placed = |record: &Record| Record {
            block: number,
            line: record.line.saturating_add(lines_before as u32),
            ..*record
        };
        scanned.records.extend(block.records.iter().map(placed));
        scanned.texts.push(block.text.into());
        scanned.id_words.push(block.id_words);
        scanned.left_out = scanned.left_out | (block.classes & geometry);
        Defect::merge(&mut scanned.defects, block.defects);
        for unread in block.unread {
            unread.add_to(&mut scanned.unread);
        }
        match block.stop {
            None => lines_before += block.lines,
            Some(Ok(())) => return Ok(scanned),
            Some(Err(error)) => return Err(with_line_in_file(error, lines_before)),
        }
    }
    Err(LoadError::CutOff)
}

/// A block counts the line of an error from its own start.
fn with_line_in_file(mut error: LoadError, lines_before: usize) -> LoadError {
    if let LoadError::Malformed { line } | LoadError::TooDeep { line } = &mut error {
        *line += lines_before;
    }
    error
}
