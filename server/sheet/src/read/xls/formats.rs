//! Finds the number format of each cell of an `.xls`, which calamine does not tell.
//!
//! The records are those of BIFF8, as Microsoft's [MS-XLS] describes them.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use crate::sheet::Position;

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000A;
const SHEET: u16 = 0x0085;
const SEVERAL_NUMBERS: u16 = 0x00BD;
const STYLE: u16 = 0x00E0;
const NUMBER: u16 = 0x0203;
const SHORT_NUMBER: u16 = 0x027E;
const FORMAT: u16 = 0x041E;

/// The formats with zeros or a percent sign that a file need not spell out.
const BUILT_IN: [(u16, &str); 4] = [(2, "0.00"), (4, "#,##0.00"), (9, "0%"), (10, "0.00%")];

#[derive(Default)]
pub(super) struct Formats {
    stream: Vec<u8>,
    codes: HashMap<u16, String>,
    /// The format of each style.
    styles: Vec<u16>,
    sheet_starts: Vec<usize>,
}

impl Formats {
    /// `None` for the files of Excel 95 and before.
    pub fn of(bytes: &[u8]) -> Option<Formats> {
        let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
        let mut stream = Vec::new();
        let limited = &mut file.open_stream("Workbook").ok()?.take(bytes.len() as u64);
        limited.read_to_end(&mut stream).ok()?;

        let mut formats = Formats::default();
        (formats.codes).extend(BUILT_IN.map(|(id, code)| (id, code.into())));
        for (kind, data) in records(&stream) {
            match kind {
                FORMAT => _ = formats.codes.insert(word(data, 0)?, text(data.get(4..)?)?),
                STYLE => formats.styles.push(word(data, 1)?),
                SHEET => {
                    let start = u32::from_le_bytes(*data.first_chunk()?);
                    formats.sheet_starts.push(start as usize);
                }
                _ => {}
            }
        }
        Some(Formats { stream, ..formats })
    }

    pub fn in_sheet(&self, index: usize) -> HashMap<Position, &str> {
        let start = self.sheet_starts.get(index);
        let sheet = start.and_then(|&start| self.stream.get(start..));
        let mut found = HashMap::new();
        for (kind, data) in records(sheet.unwrap_or_default()) {
            // After the row and the first column, each number takes three words with its style.
            let count = match kind {
                NUMBER | SHORT_NUMBER | FORMULA => 1,
                SEVERAL_NUMBERS => data.len().saturating_sub(6) / 6,
                _ => continue,
            };
            let with_format = |index: usize| {
                let (row, first) = (word(data, 0)?, word(data, 1)?);
                let format = self.styles.get(usize::from(word(data, 2 + 3 * index)?))?;
                let position = (row.into(), u32::from(first) + index as u32);
                Some((position, self.codes.get(format)?.as_str()))
            };
            found.extend((0..count).filter_map(with_format));
        }
        found
    }
}

/// The kind and the data of each record, up to the end of the workbook's own part or of a sheet.
fn records(mut rest: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(rest, 0)?, word(rest, 1)?);
        let data;
        (data, rest) = rest[4..].split_at_checked(length.into())?;
        (kind != END).then_some((kind, data))
    })
}

fn word(data: &[u8], index: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*data.get(2 * index..)?.first_chunk()?))
}

/// Its first byte says whether a character takes one byte or two.
fn text(data: &[u8]) -> Option<String> {
    let (width, letters) = data.split_first()?;
    if width & 1 == 0 {
        return Some(letters.iter().map(|&byte| char::from(byte)).collect());
    }
    let units: Vec<_> = (0..).map_while(|index| word(letters, index)).collect();
    String::from_utf16(&units).ok()
}
