use ropey::Rope;

use crate::Span;

/// Converts between byte offsets and lines and columns, and follows edits in logarithmic time.
#[derive(Clone, Debug, PartialEq)]
pub struct Lines(Rope);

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
        Lines(Rope::from_str(text))
    }

    pub(crate) fn replace(&mut self, span: Span, text: &str) {
        let start = self.0.byte_to_char(span.start);
        self.0.remove(start..self.0.byte_to_char(span.end));
        self.0.insert(start, text);
    }

    pub fn line_of(&self, offset: usize) -> usize {
        self.0.byte_to_line(offset.min(self.0.len_bytes()))
    }

    /// A line without its line end.
    pub fn line_span(&self, line: usize) -> Span {
        let (start, mut end) = (self.0.line_to_byte(line), self.0.line_to_byte(line + 1));
        while end > start && matches!(self.0.byte(end - 1), b'\n' | b'\r') {
            end -= 1;
        }
        Span::new(start, end)
    }

    /// How the first line ends. A text of one line gets LF.
    pub fn newline(&self) -> &'static str {
        let end = self.line_span(0).end;
        match (self.0.get_byte(end), self.0.get_byte(end + 1)) {
            (Some(b'\r'), Some(b'\n')) => "\r\n",
            (Some(b'\r'), _) => "\r",
            _ => "\n",
        }
    }

    pub fn position(&self, offset: usize, unit: ColumnUnit) -> Position {
        let offset = offset.min(self.0.len_bytes());
        let line = self.line_of(offset);
        Position {
            line,
            column: self.count(offset, unit) - self.count(self.0.line_to_byte(line), unit),
        }
    }

    /// A position past the end of its line or of the text means that end, and one inside a character its start.
    pub fn offset(&self, position: Position, unit: ColumnUnit) -> usize {
        if position.line >= self.0.len_lines() {
            return self.0.len_bytes();
        }
        let line = self.line_span(position.line);
        let wanted = self
            .count(line.start, unit)
            .saturating_add(position.column)
            .min(self.count(line.end, unit));
        self.0.char_to_byte(match unit {
            ColumnUnit::Utf8 => self.0.byte_to_char(wanted),
            ColumnUnit::Utf16 => self.0.utf16_cu_to_char(wanted),
            ColumnUnit::Character => wanted,
        })
    }

    /// How many units come before a byte offset.
    fn count(&self, offset: usize, unit: ColumnUnit) -> usize {
        match unit {
            ColumnUnit::Utf8 => offset,
            ColumnUnit::Utf16 => self.0.char_to_utf16_cu(self.0.byte_to_char(offset)),
            ColumnUnit::Character => self.0.byte_to_char(offset),
        }
    }
}
