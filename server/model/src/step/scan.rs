//! One block of the file to its records.

use ids_schema::{Class, ClassId, ClassSet, Schema};
use memchr::{memchr, memchr_iter, memchr2, memmem};

use super::statement::{self, Arguments};
use crate::ids::{IdWord, note_id};
use crate::{Defect, DefectKind, LoadError};

#[derive(Clone, Copy)]
pub(crate) struct Record {
    pub id: u64,
    pub block: u32,
    /// Where its arguments start in the block's text.
    pub start: u32,
    pub line: u32,
    pub class: ClassId,
}

#[derive(Default)]
pub(super) struct Block {
    pub text: Vec<u8>,
    pub records: Vec<Record>,
    pub id_words: Vec<IdWord>,
    pub classes: ClassSet,
    pub defects: Vec<Defect>,
    /// How many of the block's bytes are whole statements, and how many lines end in those.
    pub consumed: usize,
    pub lines: usize,
    /// Why nothing after this block is to be read: the end mark, or a fault.
    pub stop: Option<Result<(), LoadError>>,
}

pub(super) struct Scanner<'a> {
    bytes: &'a [u8],
    schema: &'static Schema,
    kept: &'a ClassSet,
    line_end: u8,
    /// The lines are counted up to here.
    counted: usize,
    block: Block,
}

enum Stop {
    Unfinished,
    EndMark,
    Fault(LoadError),
}

/// Scans bytes that start between two statements, up to the last whole one.
pub(super) fn scan(bytes: &[u8], schema: &'static Schema, kept: &ClassSet, line_end: u8) -> Block {
    let mut scanner = Scanner { bytes, schema, kept, line_end, counted: 0, block: Block::default() };
    let mut at = 0;
    let stop = loop {
        let Some(start) = statement::next_start(bytes, at) else { break Stop::Unfinished };
        at = start;
        match scanner.plain_record(start).map_or_else(|| scanner.any_statement(start), Ok) {
            Ok(end) => at = end + 1,
            Err(stop) => break stop,
        }
    };
    // An exporter that reserves the file's space first leaves zeros where it has not yet written.
    let has_hole = memmem::find(&bytes[..at], &[0; 16]).is_some() || bytes[at..].starts_with(&[0; 16]);
    scanner.line_at(at);
    let stop = match stop {
        _ if has_hole => Some(Err(LoadError::CutOff)),
        Stop::Unfinished => None,
        Stop::EndMark => Some(Ok(())),
        Stop::Fault(error) => Some(Err(error)),
    };
    scanner.block.text.shrink_to_fit();
    Block { consumed: at, stop, ..scanner.block }
}

/// The id of a record, and where what follows its `=` starts.
#[inline]
pub(super) fn record_id(bytes: &[u8]) -> Option<(u64, usize)> {
    let (mut id, mut at) = (0u64, 1);
    while let Some(digit) = bytes.get(at).filter(|byte| byte.is_ascii_digit()) {
        id = id.checked_mul(10)?.checked_add((digit - b'0').into())?;
        at += 1;
    }
    let past_space = |at: usize| at + usize::from(bytes.get(at) == Some(&b' '));
    let equals = past_space(at);
    (at > 1 && bytes[0] == b'#' && bytes.get(equals) == Some(&b'=')).then(|| (id, past_space(equals + 1)))
}

impl Scanner<'_> {
    fn line_at(&mut self, at: usize) -> usize {
        self.block.lines += memchr_iter(self.line_end, &self.bytes[self.counted..at]).count();
        self.counted = at;
        self.block.lines
    }

    /// Takes a record as nearly all exporters write it, and gives the place of its `;`.
    #[inline]
    fn plain_record(&mut self, start: usize) -> Option<usize> {
        let record = &self.bytes[start..];
        let (id, name) = record_id(record)?;
        let open = name + memchr(b'(', &record[name..record.len().min(name + 64)])?;
        let class = self.schema.class(&record[name..open]).filter(|class| !class.is_alias)?;
        let arguments = &record[open..];
        if !self.kept.contains(class.id) {
            let length = statement::end(arguments, 0)?;
            if arguments[length - 1] != b')' || statement::may_be_too_deep(&arguments[..length]) {
                return None;
            }
            self.note(id, class);
            return Some(start + open + length);
        }
        let Arguments::Plain { length, count } = statement::arguments(arguments) else { return None };
        if arguments.get(length) != Some(&b';') || memchr2(b'\n', b'\r', &arguments[..length]).is_some() {
            return None;
        }
        self.keep(start, id, class, &arguments[..length], count);
        Some(start + open + length)
    }

    #[cold]
    fn any_statement(&mut self, start: usize) -> Result<usize, Stop> {
        const END_MARK: &[u8] = b"END-ISO-10303-21";
        const KEYWORDS: [&[u8]; 7] =
            [b"ISO-10303-21", b"HEADER", b"FILE_", b"SECTION_", b"SCHEMA_", b"ENDSEC", b"DATA"];
        let end = statement::end(self.bytes, start).ok_or(Stop::Unfinished)?;
        let (plain, line) = (statement::normalize(&self.bytes[start..end]), self.line_at(start));
        let malformed = || Stop::Fault(LoadError::Malformed { line });
        let Some((id, name)) = record_id(&plain) else {
            return match &plain[..] {
                END_MARK => Err(Stop::EndMark),
                [] | [b'!', ..] => Ok(end),
                _ => KEYWORDS.iter().any(|keyword| plain.starts_with(keyword)).then_some(end).ok_or_else(malformed),
            };
        };
        let open = memchr(b'(', &plain).ok_or_else(malformed)?;
        let (name, arguments) = (&plain[name..open], &plain[open..]);
        let count = match statement::arguments(arguments) {
            Arguments::Plain { length, count } if length == arguments.len() => count,
            Arguments::TooDeep => return Err(Stop::Fault(LoadError::TooDeep { line })),
            _ => return Err(malformed()),
        };
        match self.schema.class(name).filter(|class| !class.is_alias) {
            Some(class) if self.kept.contains(class.id) => self.keep(start, id, class, arguments, count),
            Some(class) => self.note(id, class),
            None if name.iter().all(|byte| byte.is_ascii_alphanumeric() || b"_!".contains(byte)) => {
                note_id(&mut self.block.id_words, id, false);
                self.defect(DefectKind::UnknownClass, || {
                    format!("#{id} {}", name[..name.len().min(60)].escape_ascii())
                });
            }
            None => return Err(malformed()),
        }
        Ok(end)
    }

    #[inline]
    fn note(&mut self, id: u64, class: &Class) {
        note_id(&mut self.block.id_words, id, false);
        self.block.classes.insert(class.id);
    }

    fn keep(&mut self, start: usize, id: u64, class: &Class, arguments: &[u8], count: usize) {
        note_id(&mut self.block.id_words, id, true);
        if count != class.attribute_count() {
            self.defect(DefectKind::AttributeCount, || format!("#{id} {}", class.upper));
        }
        let line = self.line_at(start) as u32;
        self.block.records.push(Record { id, block: 0, start: self.block.text.len() as u32, line, class: class.id });
        self.block.text.extend_from_slice(arguments);
    }

    fn defect(&mut self, kind: DefectKind, example: impl FnOnce() -> String) {
        Defect::tally(&mut self.block.defects, kind, 1, example);
    }
}
