//! Tests the conversion between byte offsets and lines and columns.

use ids_syntax::{ColumnUnit::*, Lines, Position};

const TEXT: &str = "a\r\né🏠b\rc\u{2028}d\n";

#[test]
fn positions_in_each_unit() {
    let lines = Lines::new(TEXT);
    for (letter, line, columns) in [
        ('a', 0, [0, 0, 0]),
        ('b', 1, [6, 3, 2]),
        ('c', 2, [0, 0, 0]),
        ('d', 2, [4, 2, 2]),
    ] {
        for (unit, column) in [Utf8, Utf16, Character].into_iter().zip(columns) {
            let (offset, position) = (TEXT.find(letter).unwrap(), Position { line, column });
            assert_eq!(lines.position(offset, unit), position);
            assert_eq!(lines.offset(position, unit), offset);
        }
    }
}

#[test]
fn a_position_that_does_not_exist_means_the_nearest_that_does() {
    let lines = Lines::new(TEXT);
    for (line, column, unit, offset) in [
        (0, usize::MAX, Utf16, 1),
        (1, 2, Utf16, 5),
        (1, 3, Utf8, 5),
        (3, 9, Utf8, TEXT.len()),
        (usize::MAX, 0, Character, TEXT.len()),
    ] {
        assert_eq!(
            lines.offset(Position { line, column }, unit),
            offset,
            "{line}:{column}"
        );
    }
    assert_eq!(
        lines.position(usize::MAX, Utf16),
        Position { line: 3, column: 0 }
    );
}

#[test]
fn the_first_line_decides_the_line_end() {
    for (text, newline) in [
        ("", "\n"),
        ("a", "\n"),
        ("a\r\nb\n", "\r\n"),
        ("\rb", "\r"),
        ("\n\r\n", "\n"),
    ] {
        assert_eq!(Lines::new(text).newline(), newline);
    }
}

#[test]
fn every_position_of_a_long_text_is_as_counted() {
    let text = TEXT.repeat(200) + &"é".repeat(1000) + TEXT;
    let lines = Lines::new(&text);
    let (mut line, mut columns) = (0, [0; 3]);
    for (offset, character) in text.char_indices() {
        for (unit, column) in [Utf8, Utf16, Character].into_iter().zip(columns) {
            assert_eq!(lines.position(offset, unit), Position { line, column });
        }
        let widths = [character.len_utf8(), character.len_utf16(), 1];
        columns = [0, 1, 2].map(|unit| columns[unit] + widths[unit]);
        if matches!(character, '\n' | '\r') && !text[offset..].starts_with("\r\n") {
            (line, columns) = (line + 1, [0; 3]);
        }
    }
}
