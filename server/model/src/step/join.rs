//! Joins the blocks of a file into one list of records.

use ids_schema::{ClassSet, Version};

use super::block::{Block, Unread};
use super::header::Header;
use super::id_words::IdWord;
use super::records::Records;
use crate::defect::{Defect, DefectKind};
use crate::error::LoadError;

/// A whole file that has been scanned, but not yet indexed.
pub(crate) struct Scanned {
    pub version: Version,
    pub file_name_record: Box<[u8]>,
    /// Whether all of the records are valid UTF-8.
    pub is_utf8: bool,
    pub records: Records,
    pub id_words: Vec<IdWord>,
    pub left_out: ClassSet,
    pub defects: Vec<Defect>,
    pub unread: Vec<Unread>,
}

/// Takes the blocks in order, each as soon as it is scanned, so that no record is held twice.
pub(super) struct Joiner {
    scanned: Scanned,
    lines: usize,
    /// Why no further block counts: the end mark, or a fault.
    stop: Option<Result<(), LoadError>>,
}

impl Joiner {
    pub fn new(header: Header) -> Joiner {
        let pre_release = header.pre_release.map(|name| Defect {
            kind: DefectKind::PreReleaseSchema,
            count: 1,
            example: name,
        });
        let scanned = Scanned {
            version: header.version,
            file_name_record: header.file_name,
            is_utf8: true,
            records: Records::default(),
            id_words: Vec::new(),
            left_out: ClassSet::default(),
            defects: Vec::from_iter(pre_release),
            unread: Vec::new(),
        };
        Joiner {
            scanned,
            lines: 0,
            stop: None,
        }
    }

    pub fn has_stopped(&self) -> bool {
        self.stop.is_some()
    }

    pub fn add(&mut self, block: Block) {
        let scanned = &mut self.scanned;
        (scanned.records).add_block(block.text.into(), &block.records, self.lines);
        scanned.is_utf8 &= block.is_utf8;
        scanned.id_words.extend(block.id_words);
        scanned.left_out = scanned.left_out | block.classes;
        Defect::merge(&mut scanned.defects, block.defects);
        for unread in block.unread {
            unread.add_to(&mut scanned.unread);
        }
        let in_file = |error| with_line_in_file(error, self.lines);
        self.stop = block.stop.map(|stop| stop.map_err(in_file));
        self.lines += block.lines;
    }

    pub fn finish(self) -> Result<Scanned, LoadError> {
        self.stop.unwrap_or(Err(LoadError::CutOff))?;
        Ok(self.scanned)
    }
}

/// A block counts the line of an error from its own start.
fn with_line_in_file(mut error: LoadError, lines_before: usize) -> LoadError {
    if let LoadError::Malformed { line } | LoadError::TooDeep { line } = &mut error {
        *line += lines_before;
    }
    error
}
