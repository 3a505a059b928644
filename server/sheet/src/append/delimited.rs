//! Adds cells to a CSV file, in its own encoding and with its own delimiter and line ends.

use encoding_rs::Encoding;
use ids_syntax::{Edit, FileEncoding, Span, apply_edits, decode, guess_plain_text};

use super::addition::Plan;
use super::sentences;
use crate::read::{END_OF_FILE, quoted_length, stated_delimiter};

pub(super) fn extend(bytes: &[u8], delimiter: char, plan: &Plan) -> Result<Vec<u8>, String> {
    let (text, saved) = Saved::read(bytes).ok_or_else(|| sentences::would_be_misread(true))?;
    let records = records(text.trim_end_matches(END_OF_FILE), delimiter);
    let record = |row: u32| records.get(row as usize).ok_or(sentences::NO_SUCH_TABLE);
    let (header, last) = (record(plan.header_row)?, record(plan.new_rows.start - 1)?);

    let mut edits = Vec::new();
    let mut width = header.fields.len();
    for (column, text) in plan.row(plan.header_row) {
        let written = field(text, delimiter);
        if let Some(&blank) = header.fields.get(column as usize) {
            edits.push(Edit::replace(blank, written));
        } else {
            let gap = delimiter.to_string().repeat(column as usize + 1 - width);
            edits.push(Edit::insert(header.end, gap + &written));
            width = column as usize + 1;
        }
    }
    // Each row starts with its line end, so the file ends as it did, with one or without.
    let mut line_ends = [last, &records[0]]
        .map(|record| record.line_end)
        .into_iter();
    let line_end = line_ends.find(|end| !end.is_empty()).unwrap_or("\r\n");
    for row in plan.new_rows.clone() {
        let line = line(plan.row(row), width, delimiter);
        edits.push(Edit::insert(last.end, format!("{line_end}{line}")));
    }
    let extended = saved.encode(&apply_edits(&text, &edits))?;
    // Without a byte-order mark, Excel would misread the first letters beyond ASCII.
    let needs_mark = bytes.is_ascii() && !bytes.contains(&0) && !extended.is_ascii();
    let mark = if needs_mark { "\u{FEFF}" } else { "" };
    Ok([mark.as_bytes(), &extended].concat())
}

fn line<'a>(cells: impl Iterator<Item = (u32, &'a str)>, width: usize, delimiter: char) -> String {
    let mut fields = vec![String::new(); width];
    for (column, text) in cells {
        let column = column as usize;
        fields.resize(fields.len().max(column + 1), String::new());
        fields[column] = field(text, delimiter);
    }
    fields.join(&delimiter.to_string())
}

/// Excel splits at the delimiter of its own country, so a text with any of them gets quotes.
fn field(text: &str, delimiter: char) -> String {
    if text.contains([delimiter, ',', ';', '\t', '"', '\n']) {
        return format!("\"{}\"", text.replace('"', "\"\""));
    }
    text.into()
}

/// Where a row stands in the text.
struct Record {
    fields: Vec<Span>,
    end: usize,
    line_end: &'static str,
}

/// All rows, the empty ones too.
fn records(text: &str, delimiter: char) -> Vec<Record> {
    let (mut records, mut fields) = (Vec::new(), Vec::new());
    let mut start = stated_delimiter(text).map_or(0, |(rest, _)| text.len() - rest.len());
    loop {
        let unpadded = text[start..].trim_start_matches(|letter| letter == ' ' && delimiter != ' ');
        let after_quotes = &unpadded[quoted_length(unpadded).unwrap_or(0)..];
        let rest =
            after_quotes.trim_start_matches(|letter| ![delimiter, '\r', '\n'].contains(&letter));
        let end = text.len() - rest.len();
        fields.push(Span::new(start, end));
        if rest.starts_with(delimiter) {
            start = end + delimiter.len_utf8();
            continue;
        }
        let mut line_ends = ["\r\n", "\r", "\n"].into_iter();
        let line_end = line_ends.find(|end| rest.starts_with(end)).unwrap_or("");
        records.push(Record {
            fields: std::mem::take(&mut fields),
            end,
            line_end,
        });
        if rest.is_empty() {
            return records;
        }
        start = end + line_end.len();
    }
}

/// How the file's text is turned into bytes.
enum Saved {
    Unicode(FileEncoding),
    CodePage(&'static Encoding, String),
}

impl Saved {
    /// `None` unless the text gives the very same bytes again.
    fn read(bytes: &[u8]) -> Option<(String, Saved)> {
        let (text, saved) = match decode(bytes) {
            Ok((text, encoding)) => (text, Saved::Unicode(encoding)),
            Err(_) => {
                let guess = guess_plain_text(bytes)?;
                let encoding = Encoding::for_label(guess.code_page.as_bytes())?;
                (guess.text, Saved::CodePage(encoding, guess.code_page))
            }
        };
        (saved.encode(&text).ok()? == bytes).then_some((text, saved))
    }

    fn encode(&self, text: &str) -> Result<Vec<u8>, String> {
        match self {
            Saved::Unicode(encoding) => Ok(encoding.encode(text)),
            Saved::CodePage(encoding, name) => {
                let is_lacking = |letter: &char| {
                    let (.., has_failed) = encoding.encode(letter.encode_utf8(&mut [0; 4]));
                    has_failed
                };
                let mut beyond_ascii = text.chars().filter(|letter| !letter.is_ascii());
                match beyond_ascii.find(is_lacking) {
                    Some(letter) => Err(sentences::lacks_letter(name, letter)),
                    None => Ok(encoding.encode(text).0.into_owned()),
                }
            }
        }
    }
}
