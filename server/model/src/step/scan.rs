//! One block of the file to its records.

use ids_schema::{Class, ClassId, ClassSet, Schema};
use memchr::{memchr, memchr_iter, memchr2, memchr3, memmem};

use super::field::Field;
use super::names::ClassNames;
use super::statement::{self, Arguments};
use super::text::is_utf8;
use super::{complex, words};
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

/// The objects of one class that could not be read, as the schema lacks it or their records have several classes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unread {
    /// In capitals.
    pub class: String,
    pub count: usize,
    pub first_id: u64,
}

impl Unread {
    pub(super) fn add_to(self, all: &mut Vec<Unread>) {
        // More names than any schema has are garbage, and would make this search slow.
        const MOST: usize = 1000;
        match all.iter().position(|known| known.class == self.class) {
            Some(known) => all[known].count += self.count,
            None if all.len() < MOST => all.push(self),
            None => {}
        }
    }
}

#[derive(Default)]
pub(super) struct Block {
    pub text: Vec<u8>,
    pub is_utf8: bool,
    pub records: Vec<Record>,
    pub id_words: Vec<IdWord>,
    pub classes: ClassSet,
    pub defects: Vec<Defect>,
    pub unread: Vec<Unread>,
    /// How many of the block's bytes are whole statements, and how many lines end in those.
    pub consumed: usize,
    pub lines: usize,
    /// Why nothing after this block is to be read: the end mark, or a fault.
    pub stop: Option<Result<(), LoadError>>,
}

/// Each thread has one, and uses its buffers for block after block.
pub(super) struct Scanner {
    names: ClassNames,
    kept: ClassSet,
    line_end: u8,
    block: Block,
}

enum Stop {
    Unfinished,
    EndMark,
    Fault(LoadError),
}

/// The id of a record, and where what follows its `=` starts.
#[inline]
pub(super) fn record_id(bytes: &[u8]) -> Option<(u64, usize)> {
    let (id, digits) = words::leading_number(bytes.strip_prefix(b"#")?)?;
    let past_space = |at: usize| at + usize::from(bytes.get(at) == Some(&b' '));
    let equals = past_space(1 + digits);
    (bytes.get(equals) == Some(&b'=')).then(|| (id, past_space(equals + 1)))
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
    pub fn scan(&mut self, bytes: &[u8]) -> Block {
        // The quick way knows no comments, so it sees the bytes only up to the next `/*`.
        let before_comment = |from: usize| {
            &bytes
                [..memmem::find(&bytes[from..], b"/*").map_or(bytes.len(), |length| from + length)]
        };
        let (mut at, mut plain) = (0, before_comment(0));
        let stop = loop {
            at = self.plain_records(plain, at);
            let Some(start) = statement::next_start(bytes, at) else {
                break Stop::Unfinished;
            };
            self.count_lines(&bytes[at..start]);
            at = start;
            match self.any_statement(&bytes[start..]) {
                Ok(length) => at += length,
                Err(stop) => break stop,
            }
            self.count_lines(&bytes[start..at]);
            plain = if at > plain.len() {
                before_comment(at)
            } else {
                plain
            };
        };
        // An exporter that reserves the file's space first leaves zeros where it has not yet written.
        let has_hole = memchr(0, &bytes[..at])
            .is_some_and(|zero| memmem::find(&bytes[zero..at], &[0; 16]).is_some())
            || bytes[at..].starts_with(&[0; 16]);
        let stop = match stop {
            _ if has_hole => Some(Err(LoadError::CutOff)),
            // An apostrophe that is not doubled runs its string over the end of a whole file.
            Stop::Unfinished if is_file_end(&bytes[at..]) => Some(Err(LoadError::Malformed {
                line: self.block.lines,
            })),
            Stop::Unfinished => None,
            Stop::EndMark => Some(Ok(())),
            Stop::Fault(error) => Some(Err(error)),
        };
        // Copies of the exact size waste no memory.
        let Block {
            text,
            records,
            id_words,
            classes,
            defects,
            unread,
            lines,
            ..
        } = &mut self.block;
        let (classes, defects, lines) = (
            std::mem::take(classes),
            std::mem::take(defects),
            std::mem::take(lines),
        );
        Block {
            is_utf8: is_utf8(text),
            text: drained(text),
            records: drained(records),
            id_words: drained(id_words),
            classes,
            defects,
            unread: std::mem::take(unread),
            consumed: at,
            lines,
            stop,
        }
    }

    fn count_lines(&mut self, bytes: &[u8]) {
        self.block.lines += memchr_iter(self.line_end, bytes).count();
    }

    /// Takes records as nearly all exporters write them, and gives the place of the first that is not so.
    fn plain_records(&mut self, bytes: &[u8], mut at: usize) -> usize {
        loop {
            while let Some(&blank @ (b'\n' | b'\r' | b' ')) = bytes.get(at) {
                self.block.lines += usize::from(blank == self.line_end);
                at += 1;
            }
            match self.plain_record(&bytes[at..]) {
                Some(length) => at += length,
                None => return at,
            }
        }
    }

    #[inline]
    fn plain_record(&mut self, record: &[u8]) -> Option<usize> {
        let (id, name) = record_id(record)?;
        let (class, name_length) = self.names.leading(&record[name..])?;
        let arguments = &record[name + name_length..];
        let length = if self.kept.contains(class.id) {
            let Arguments::Plain { length, count } = statement::arguments(arguments) else {
                return None;
            };
            if arguments.get(length) != Some(&b';')
                || memchr2(b'\n', b'\r', &arguments[..length]).is_some()
            {
                return None;
            }
            self.keep(id, class, &arguments[..length], count);
            length
        } else {
            let length = self.skip(arguments)?;
            self.note(id, class);
            length
        };
        Some(name + name_length + length + 1)
    }

    /// Finds the `;` of a record that is left out, and looks no closer than it must.
    #[inline]
    fn skip(&mut self, arguments: &[u8]) -> Option<usize> {
        let (mut at, mut lines) = (0, 0);
        loop {
            at += 1 + memchr3(b';', b'\'', self.line_end, &arguments[at..])?;
            match arguments[at - 1] {
                b';' => break,
                b'\'' => {
                    let end = statement::string_end(arguments, at)?;
                    lines += arguments[at..end]
                        .iter()
                        .filter(|&&byte| byte == self.line_end)
                        .count();
                    at = end;
                }
                // A record that lacks its `;` must not swallow the next one.
                _ if record_id(&arguments[at..]).is_some() => return None,
                _ => lines += 1,
            }
        }
        let is_sound = arguments[at - 2] == b')' && !statement::may_be_too_deep(&arguments[..at]);
        self.block.lines += if is_sound { lines } else { 0 };
        is_sound.then_some(at - 1)
    }

    /// Takes the statement that `bytes` starts with, however it is written, and gives its length.
    fn any_statement(&mut self, bytes: &[u8]) -> Result<usize, Stop> {
        const END_MARK: &[u8] = b"END-ISO-10303-21";
        const KEYWORDS: [&[u8]; 7] = [
            b"FILE_",
            b"SECTION_",
            b"SCHEMA_",
            b"ENDSEC",
            b"DATA",
            b"ANCHOR",
            b"REFERENCE",
        ];
        let end = statement::end(bytes, 0).ok_or(Stop::Unfinished)?;
        let (plain, line) = (statement::normalize(&bytes[..end]), self.block.lines);
        let malformed = || Stop::Fault(LoadError::Malformed { line });
        let Some((id, name)) = record_id(&plain) else {
            return match &plain[..] {
                END_MARK => Err(Stop::EndMark),
                [] | [b'!', ..] => Ok(end + 1),
                // The third edition's anchors and references to outside values.
                [b'<' | b'@', ..] if plain.contains(&b'=') && plain.contains(&b'>') => Ok(end + 1),
                _ => KEYWORDS
                    .iter()
                    .any(|keyword| plain.starts_with(keyword))
                    .then_some(end + 1)
                    .ok_or_else(malformed),
            };
        };
        // A reference to a record of another file. Those who use it find it missing, which is a defect.
        if plain[name..].starts_with(b"<") && plain.ends_with(b">") {
            return Ok(end + 1);
        }
        let open = memchr(b'(', &plain).ok_or_else(malformed)?;
        let (name, arguments) = (&plain[name..open], &plain[open..]);
        let count = match statement::arguments(arguments) {
            Arguments::Plain { length, count } if length == arguments.len() => count,
            Arguments::TooDeep => return Err(Stop::Fault(LoadError::TooDeep { line })),
            _ => return Err(malformed()),
        };
        let is_name = |name: &[u8]| {
            name.iter()
                .all(|byte| byte.is_ascii_alphanumeric() || b"_!".contains(byte))
        };
        match self.names.get(name) {
            Some(class) => self.take(id, class, arguments, count),
            None if name.is_empty() => {
                let parts = complex::parts(arguments)
                    .filter(|parts| parts.iter().all(|(name, _)| is_name(name)));
                self.take_complex(id, &parts.ok_or_else(malformed)?);
            }
            None if is_name(name) => {
                self.pass_over(id, DefectKind::UnknownClass, &[(name, Field(arguments))])
            }
            None => return Err(malformed()),
        }
        Ok(end + 1)
    }

    fn take(&mut self, id: u64, class: &Class, arguments: &[u8], count: usize) {
        if self.kept.contains(class.id) {
            self.keep(id, class, arguments, count)
        } else {
            self.note(id, class)
        }
    }

    fn take_complex(&mut self, id: u64, parts: &[complex::Part]) {
        let known = parts
            .iter()
            .map(|&(name, arguments)| Some((self.names.get(name)?, arguments)));
        let Some(known) = known.collect::<Option<Vec<_>>>() else {
            return self.pass_over(id, DefectKind::UnknownClass, parts);
        };
        match complex::flatten(&known) {
            Some((class, arguments)) => self.take(id, class, &arguments, class.attribute_count()),
            None => self.pass_over(id, DefectKind::ComplexInstance, parts),
        }
    }

    /// Counts a record that cannot be judged, under each of its classes if it is an object.
    #[cold]
    fn pass_over(&mut self, id: u64, kind: DefectKind, parts: &[complex::Part]) {
        note_id(&mut self.block.id_words, id, false);
        let names: Vec<_> = parts
            .iter()
            .map(|(name, _)| name[..name.len().min(60)].escape_ascii().to_string())
            .collect();
        self.defect(kind, || {
            format!("#{id} {}", names[..names.len().min(8)].join(" "))
        });
        // An object starts with its GlobalId, and geometry with a number or a reference.
        let starts_with_text = |(_, arguments): &complex::Part| arguments.0.starts_with(b"('");
        if kind == DefectKind::ComplexInstance || parts.iter().any(starts_with_text) {
            for class in names {
                Unread {
                    class,
                    count: 1,
                    first_id: id,
                }
                .add_to(&mut self.block.unread);
            }
        }
    }

    #[inline]
    fn note(&mut self, id: u64, class: &Class) {
        note_id(&mut self.block.id_words, id, false);
        self.block.classes.insert(class.id);
    }

    #[inline]
    fn keep(&mut self, id: u64, class: &Class, arguments: &[u8], count: usize) {
        note_id(&mut self.block.id_words, id, true);
        if count != class.attribute_count() {
            self.defect(DefectKind::AttributeCount, || {
                format!("#{id} {}", class.upper)
            });
        }
        let Block {
            text,
            records,
            lines,
            ..
        } = &mut self.block;
        records.push(Record {
            id,
            block: 0,
            start: text.len() as u32,
            line: *lines as u32,
            class: class.id,
        });
        text.extend_from_slice(arguments);
    }

    #[cold]
    fn defect(&mut self, kind: DefectKind, example: impl FnOnce() -> String) {
        Defect::tally(&mut self.block.defects, kind, 1, example);
    }
}

fn is_file_end(bytes: &[u8]) -> bool {
    let before_mark = bytes.trim_ascii_end().strip_suffix(b"END-ISO-10303-21;");
    before_mark.is_some_and(|before| before.trim_ascii_end().ends_with(b"ENDSEC;"))
}

fn drained<T: Copy>(buffer: &mut Vec<T>) -> Vec<T> {
    let copy = buffer.clone();
    buffer.clear();
    copy
}
