//! Converts between byte offsets and the lines and columns that editors count.

use ropey::Rope;
use ropey::str_utils::byte_to_line_idx;

use crate::span::Span;

/// The lines of a text. They are kept in a rope, which follows an edit in logarithmic time.
#[derive(Clone, Debug, PartialEq)]
pub struct Lines {
    rope: Rope,
}

/// Both count from zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnUnit {
    Utf8,
    Utf16,
    Character,
}

impl Lines {
    pub fn new(text: &str) -> Lines {
        Lines {
            rope: Rope::from_str(text),
        }
    }

    pub(crate) fn replace(&mut self, span: Span, text: &str) {
        let start = self.rope.byte_to_char(span.start);
        self.rope.remove(start..self.rope.byte_to_char(span.end));
        self.rope.insert(start, text);
    }

    pub fn line_of(&self, offset: usize) -> usize {
        self.rope.byte_to_line(offset.min(self.rope.len_bytes()))
    }

    /// A line without its line end.
    pub fn line_span(&self, line: usize) -> Span {
        let start = self.rope.line_to_byte(line);
        let mut end = self.rope.line_to_byte(line + 1);
        while end > start && matches!(self.rope.byte(end - 1), b'\n' | b'\r') {
            end -= 1;
        }
        Span::new(start, end)
    }

    /// How the first line ends. A text of one line gets LF.
    pub fn newline(&self) -> &'static str {
        let end = self.line_span(0).end;
        match (self.rope.get_byte(end), self.rope.get_byte(end + 1)) {
            (Some(b'\r'), Some(b'\n')) => "\r\n",
            (Some(b'\r'), _) => "\r",
            _ => "\n",
        }
    }

    pub fn position(&self, offset: usize, unit: ColumnUnit) -> Position {
        let offset = offset.min(self.rope.len_bytes());
        if let Some(position) = self.position_within_chunk(offset, unit) {
            return position;
        }
        let line = self.line_of(offset);
        let line_start = self.rope.line_to_byte(line);
        let column = self.units_before(offset, unit) - self.units_before(line_start, unit);
        Position { line, column }
    }

    /// Mostly the line starts in the same chunk of the rope, and then one look-up is enough.
    fn position_within_chunk(&self, offset: usize, unit: ColumnUnit) -> Option<Position> {
        let (chunk, chunk_start, _, first_line) = self.rope.chunk_at_byte(offset);
        let (before, after) = chunk.split_at_checked(offset - chunk_start)?;
        if before.ends_with('\r') && after.starts_with('\n') {
            return None;
        }
        let line_end = memchr::memrchr2(b'\n', b'\r', before.as_bytes())?;
        let in_line = &before[line_end + 1..];
        let column = match unit {
            ColumnUnit::Utf16 if !in_line.is_ascii() => in_line.encode_utf16().count(),
            ColumnUnit::Character => in_line.chars().count(),
            ColumnUnit::Utf8 | ColumnUnit::Utf16 => in_line.len(),
        };
        let line = first_line + byte_to_line_idx(chunk, before.len());
        Some(Position { line, column })
    }

    /// A position past the end of its line or of the text means that end. A position inside a
    /// character means the start of that character.
    pub fn offset(&self, position: Position, unit: ColumnUnit) -> usize {
        if position.line >= self.rope.len_lines() {
            return self.rope.len_bytes();
        }
        let line = self.line_span(position.line);
        let line_start = self.units_before(line.start, unit);
        let line_end = self.units_before(line.end, unit);
        let units = line_start.saturating_add(position.column).min(line_end);
        let characters = match unit {
            ColumnUnit::Utf8 => self.rope.byte_to_char(units),
            ColumnUnit::Utf16 => self.rope.utf16_cu_to_char(units),
            ColumnUnit::Character => units,
        };
        self.rope.char_to_byte(characters)
    }

    fn units_before(&self, offset: usize, unit: ColumnUnit) -> usize {
        match unit {
            ColumnUnit::Utf8 => offset,
            ColumnUnit::Utf16 => self.rope.char_to_utf16_cu(self.rope.byte_to_char(offset)),
            ColumnUnit::Character => self.rope.byte_to_char(offset),
        }
    }
}
