//! Scans one block of a file for its records.
//!
//! A quick path takes records as nearly all exporters write them. A slow one takes all the rest.

use ids_schema::{Class, ClassSet, Schema};
use memchr::{memchr, memchr_iter, memmem};

use super::block::{Block, Record, Unread};
use super::buffer::Buffer;
use super::complex;
use super::field::Field;
use super::id_words::note_id;
use super::names::ClassNames;
use super::plain;
use super::statement::{self, Arguments, record_id};
use crate::defect::{Defect, DefectKind};
use crate::error::LoadError;
use crate::sentences;

const END_MARK: &[u8] = b"END-ISO-10303-21";

/// An exporter that reserves the file's space first leaves zeros where it has not yet written.
const HOLE: &[u8] = &[0; 16];

/// How the statements start that head or end a section, or belong to the header.
const KEYWORDS: [&[u8]; 7] = [
    b"FILE_",
    b"SECTION_",
    b"SCHEMA_",
    b"ENDSEC",
    b"DATA",
    b"ANCHOR",
    b"REFERENCE",
];

/// Each thread has one, and uses its buffers for block after block.
pub(super) struct Scanner {
    names: ClassNames,
    kept: ClassSet,
    line_end: u8,
    block: Block,
}

/// Why no further statement can be taken from a block.
enum Stop {
    Unfinished,
    EndMark,
    Fault(LoadError),
}

impl Scanner {
    pub fn new(schema: &'static Schema, kept: ClassSet, line_end: u8) -> Scanner {
        Scanner {
            names: ClassNames::new(schema),
            kept,
            line_end,
            block: Block::default(),
        }
    }

    /// Scans bytes that start between two statements, up to the last whole one.
    pub fn scan(&mut self, buffer: &mut Buffer) -> Block {
        let (bytes, padded) = buffer.plain_and_padded();
        let (consumed, stop) = self.take_statements(bytes, padded);
        let stop = match stop {
            _ if bytes[consumed..].starts_with(HOLE) => Some(Err(LoadError::CutOff)),
            // An apostrophe that is not doubled runs its string over the end of a whole file.
            Stop::Unfinished if is_file_end(&bytes[consumed..]) => {
                let line = self.block.lines;
                Some(Err(LoadError::Malformed { line }))
            }
            Stop::Unfinished => None,
            Stop::EndMark => Some(Ok(())),
            Stop::Fault(error) => Some(Err(error)),
        };
        self.block.finish(consumed, stop)
    }

    /// Gives the number of bytes that it took, and the reason why it took no more.
    fn take_statements(&mut self, bytes: &[u8], padded: &[u8]) -> (usize, Stop) {
        let mut at = 0;
        loop {
            at = self.plain_records(padded, at);
            let Some(start) = statement::next_start(bytes, at) else {
                return (at, Stop::Unfinished);
            };
            // What follows a comment may well be plain again.
            let end = if start > at {
                refuse_hole(&bytes[at..start]).map(|()| start)
            } else {
                self.any_statement(&bytes[at..]).map(|length| at + length)
            };
            match end {
                Ok(end) => {
                    self.block.lines += memchr_iter(self.line_end, &bytes[at..end]).count();
                    at = end;
                }
                Err(stop) => return (at, stop),
            }
        }
    }

    /// Takes records as nearly all exporters write them, and gives the place of the
    /// first that is not so.
    fn plain_records(&mut self, bytes: &[u8], mut at: usize) -> usize {
        loop {
            while let Some(&blank @ (b'\n' | b'\r' | b' ')) = bytes.get(at) {
                self.block.lines += usize::from(blank == self.line_end);
                at += 1;
            }
            match self.plain_record(bytes, at) {
                Some(semicolon) => at = semicolon + 1,
                None => return at,
            }
        }
    }

    /// Takes the record at `start` if it is in the normal form, and gives the place of its `;`.
    #[inline]
    fn plain_record(&mut self, bytes: &[u8], start: usize) -> Option<usize> {
        let (id, before_name) = record_id(&bytes[start..])?;
        let (class, open) = self.names.at(bytes, start + before_name)?;
        if self.kept.contains(class.id) {
            let (semicolon, count) = plain::measure(bytes, open)?;
            self.keep(id, class, &bytes[open..semicolon], count);
            return Some(semicolon);
        }
        let (semicolon, lines) = plain::skip(bytes, open, self.line_end)?;
        self.block.lines += lines;
        self.leave_out(id, class);
        Some(semicolon)
    }

    /// Takes the statement that `bytes` starts with, however it is written, and gives its length.
    fn any_statement(&mut self, bytes: &[u8]) -> Result<usize, Stop> {
        let end = statement::end(bytes, 0).ok_or(Stop::Unfinished)?;
        refuse_hole(&bytes[..end])?;
        let normal = statement::normalize(&bytes[..end]);
        match record_id(&normal) {
            Some((id, name_start)) => self.any_record(id, &normal[name_start..])?,
            None if normal == END_MARK => return Err(Stop::EndMark),
            None if can_be_ignored(&normal) => {}
            None => return Err(self.malformed()),
        }
        Ok(end + 1)
    }

    /// `body` is what follows the `=`, in the normal form.
    fn any_record(&mut self, id: u64, body: &[u8]) -> Result<(), Stop> {
        // This names a record of another file. Those who use it find it missing, which is a defect.
        if body.starts_with(b"<") && body.ends_with(b">") {
            return Ok(());
        }
        let open = memchr(b'(', body).ok_or_else(|| self.malformed())?;
        let (name, arguments) = body.split_at(open);
        let count = match statement::arguments(arguments) {
            Arguments::Plain { length, count } if length == arguments.len() => count,
            Arguments::TooDeep => {
                let line = self.block.lines;
                return Err(Stop::Fault(LoadError::TooDeep { line }));
            }
            _ => return Err(self.malformed()),
        };
        match self.names.get(name) {
            Some(class) => self.take(id, class, arguments, count),
            None if name.is_empty() => self.take_complex(id, arguments)?,
            None if is_name(name) => {
                self.pass_over(id, DefectKind::UnknownClass, &[(name, Field(arguments))]);
            }
            None => return Err(self.malformed()),
        }
        Ok(())
    }

    fn malformed(&self) -> Stop {
        let line = self.block.lines;
        Stop::Fault(LoadError::Malformed { line })
    }

    fn take(&mut self, id: u64, class: &Class, arguments: &[u8], count: usize) {
        if self.kept.contains(class.id) {
            self.keep(id, class, arguments, count)
        } else {
            self.leave_out(id, class)
        }
    }

    fn take_complex(&mut self, id: u64, instance: &[u8]) -> Result<(), Stop> {
        let parts = complex::parts(instance).ok_or_else(|| self.malformed())?;
        if !parts.iter().all(|(name, _)| is_name(name)) {
            return Err(self.malformed());
        }
        let with_class = |&(name, arguments)| Some((self.names.get(name)?, arguments));
        let Some(known) = parts.iter().map(with_class).collect::<Option<Vec<_>>>() else {
            self.pass_over(id, DefectKind::UnknownClass, &parts);
            return Ok(());
        };
        match complex::flatten(&known) {
            Some((class, arguments)) => self.take(id, class, &arguments, class.attribute_count()),
            None => self.pass_over(id, DefectKind::ComplexInstance, &parts),
        }
        Ok(())
    }

    /// Counts a record that cannot be judged, under each of its classes if it is an object.
    #[cold]
    fn pass_over(&mut self, id: u64, kind: DefectKind, parts: &[complex::Part]) {
        const MAX_NAME_LENGTH: usize = 60;
        const MAX_NAMES_SHOWN: usize = 8;
        note_id(&mut self.block.id_words, id, false);
        let mut names = Vec::new();
        for (name, _) in parts {
            let shortened = &name[..name.len().min(MAX_NAME_LENGTH)];
            names.push(shortened.escape_ascii().to_string());
        }
        let shown = &names[..names.len().min(MAX_NAMES_SHOWN)];
        self.defect(kind, || sentences::record_of_class(id, &shown.join(" ")));

        // An object starts with its GlobalId, and geometry with a number or a reference.
        let starts_with_text = |(_, arguments): &complex::Part| arguments.0.starts_with(b"('");
        if kind == DefectKind::ComplexInstance || parts.iter().any(starts_with_text) {
            for class in names {
                let unread = Unread {
                    class,
                    count: 1,
                    first_id: id,
                };
                unread.add_to(&mut self.block.unread);
            }
        }
    }

    #[inline]
    fn leave_out(&mut self, id: u64, class: &Class) {
        note_id(&mut self.block.id_words, id, false);
        self.block.classes.insert(class.id);
    }

    #[inline]
    fn keep(&mut self, id: u64, class: &Class, arguments: &[u8], count: usize) {
        note_id(&mut self.block.id_words, id, true);
        if count != class.attribute_count() {
            let example = || sentences::record_of_class(id, &class.upper);
            self.defect(DefectKind::AttributeCount, example);
        }
        self.block.records.push(Record {
            id,
            start: self.block.text.len() as u32,
            line: self.block.lines as u32,
            class: class.id,
        });
        self.block.text.extend_from_slice(arguments);
    }

    #[cold]
    fn defect(&mut self, kind: DefectKind, example: impl FnOnce() -> String) {
        Defect::tally(&mut self.block.defects, kind, 1, example);
    }
}

fn refuse_hole(bytes: &[u8]) -> Result<(), Stop> {
    if bytes.contains(&0) && memmem::find(bytes, HOLE).is_some() {
        return Err(Stop::Fault(LoadError::CutOff));
    }
    Ok(())
}

fn is_file_end(bytes: &[u8]) -> bool {
    let before_mark = bytes.trim_ascii_end().strip_suffix(b"END-ISO-10303-21;");
    before_mark.is_some_and(|before| before.trim_ascii_end().ends_with(b"ENDSEC;"))
}

/// Whether a statement that is no record is one that the standard allows.
fn can_be_ignored(statement: &[u8]) -> bool {
    match statement {
        [] | [b'!', ..] => true,
        // These are the third edition's anchors and references to outside values.
        [b'<' | b'@', ..] => statement.contains(&b'=') && statement.contains(&b'>'),
        _ => KEYWORDS
            .iter()
            .any(|keyword| statement.starts_with(keyword)),
    }
}

fn is_name(name: &[u8]) -> bool {
    name.iter()
        .all(|byte| byte.is_ascii_alphanumeric() || b"_!".contains(byte))
}
