//! Reads CSV in whichever encoding, and with whichever delimiter, a spreadsheet has saved it.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use csv::{Reader, ReaderBuilder, StringRecord};
use ids_syntax::{decode, guess_plain_text};

use crate::cell::Kind;
use crate::error::ReadError;
use crate::limits::Allowance;
use crate::sentences;
use crate::sheet::SheetBuilder;
use crate::workbook::Workbook;

/// Among equally likely delimiters the last wins, as it is the rarest inside a cell.
const DELIMITERS: [u8; 4] = *b"|,;\t";

/// Old programs end a text file with Ctrl+Z.
pub(crate) const END_OF_FILE: char = '\u{1A}';

/// How many rows are looked at to find the delimiter.
const SAMPLE_ROWS: usize = 200;

pub(super) fn read(bytes: &[u8], name: &str) -> Result<Workbook, ReadError> {
    let (text, guess_note) = text_of(bytes)?;
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let (text, delimiter) = match stated_delimiter(&text) {
        Some(stated) => stated,
        None => (&text[..], likely_delimiter(&text)),
    };
    let text = with_sound_quotes(text, char::from(delimiter))?;

    let mut allowance = Allowance::new();
    let mut sheet = SheetBuilder::new(0, name, false, &mut allowance);
    let (mut records, mut record) = (reader(&text, delimiter), StringRecord::new());
    let (mut row, mut start) = (0, 0);
    while (records.read_record(&mut record)).map_err(sentences::damaged)? {
        // The reader skips empty lines, but a spreadsheet counts them as rows.
        row += text[start..]
            .bytes()
            .take_while(|&byte| byte == b'\n')
            .count() as u32;
        for (column, field) in record.iter().enumerate() {
            sheet.add((row, column as u32), kind_of(field), field)?;
        }
        (row, start) = (row + 1, records.position().byte() as usize);
    }
    Ok(Workbook {
        sheets: vec![sheet.finish(&[])?],
        delimiter: Some(delimiter),
        guess_note,
    })
}

/// The text, and what to say if its code page is a guess.
fn text_of(bytes: &[u8]) -> Result<(String, Option<String>), ReadError> {
    let (text, note) = match decode(bytes) {
        Ok((text, _)) => (text, None),
        Err(_) if bytes.contains(&0) => return Err(sentences::NOT_A_SPREADSHEET.into()),
        Err(_) => {
            let guess = guess_plain_text(bytes).ok_or(sentences::UNKNOWN_ENCODING)?;
            let note = sentences::read_as(&guess.code_page, &guess.samples());
            (guess.text, Some(note))
        }
    };
    let start: String = text.trim_start().chars().take(9).collect();
    let is_markup = |tag: &&str| start.to_ascii_lowercase().starts_with(tag);
    if text.contains('\0')
        || ["<?xml", "<html", "<!doctype", "<table"]
            .iter()
            .any(is_markup)
    {
        return Err(sentences::NOT_A_SPREADSHEET.into());
    }
    Ok((text.trim_end_matches(END_OF_FILE).into(), note))
}

/// The text after a first line such as `sep=;`, which Excel does not count as a row.
pub(crate) fn stated_delimiter(text: &str) -> Option<(&str, u8)> {
    let (first_line, from_line_end) = text.split_at(text.find(['\r', '\n'])?);
    let rest = (from_line_end.strip_prefix("\r\n")).unwrap_or(&from_line_end[1..]);
    match first_line.trim_matches('"').as_bytes() {
        [b's', b'e', b'p', b'=', delimiter] => Some((rest, *delimiter)),
        _ => None,
    }
}

/// The delimiter that leaves the fewest rows in one piece, and then splits the most of them alike.
fn likely_delimiter(text: &str) -> u8 {
    let score = |&delimiter: &u8| {
        let mut rows_of_width = BTreeMap::<usize, usize>::new();
        let records = reader(text, delimiter).into_records().flatten();
        for record in records.take(SAMPLE_ROWS) {
            *rows_of_width.entry(record.len()).or_default() += 1;
        }
        let unsplit = rows_of_width.remove(&1).unwrap_or(0);
        let alike = rows_of_width.into_values().max();
        (alike.is_some(), Reverse(unsplit), alike)
    };
    DELIMITERS.into_iter().max_by_key(score).unwrap_or(b',')
}

fn reader(text: &str, delimiter: u8) -> Reader<&[u8]> {
    let mut builder = ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false);
    builder.flexible(true).from_reader(text.as_bytes())
}

/// The `csv` crate takes a quote after a space for text, and lets one that is never closed swallow
/// the rows below. So the spaces go, and an unclosed quote is an error.
fn with_sound_quotes(text: &str, delimiter: char) -> Result<String, ReadError> {
    let mut sound = String::with_capacity(text.len());
    let mut rest = text;
    while !rest.is_empty() {
        rest = rest.trim_start_matches(|letter| letter == ' ' && delimiter != ' ');
        let line = || text[..text.len() - rest.len()].matches('\n').count() + 1;
        let unclosed = || sentences::unclosed_quote(line());
        let quoted = &rest[..quoted_length(rest).ok_or_else(unclosed)?];
        let after = &rest[quoted.len()..];
        let tail = &after[..after
            .find([delimiter, '\n'])
            .map_or(after.len(), |end| end + 1)];
        let is_closed = tail.trim_matches([delimiter, '\n', ' ']).is_empty();
        if !is_closed && (quoted.contains('\n') || quoted.contains(delimiter)) {
            return Err(unclosed().into());
        }
        // In a cell such as `"A" class`, the quotes are part of the text.
        if !is_closed && !quoted.is_empty() {
            sound.push(' ');
        }
        sound += quoted;
        sound += tail;
        rest = &after[tail.len()..];
    }
    Ok(sound)
}

/// The length of the quoted part that a cell starts with, or `None` if that has no end.
pub(crate) fn quoted_length(cell: &str) -> Option<usize> {
    let mut length = 0;
    while cell[length..].starts_with('"') {
        length += cell[length + 1..].find('"')? + 2;
    }
    Some(length)
}

/// A spreadsheet saves the error of a formula as text.
fn kind_of(field: &str) -> Kind {
    let errors = ["#REF!", "#N/A", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!"];
    if errors.contains(&field.trim()) {
        Kind::Error
    } else {
        Kind::Text
    }
}
