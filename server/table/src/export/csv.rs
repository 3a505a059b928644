//! Writes the rows as a CSV file, with the details of the IDS in further columns.

use std::io::{self, Write};

use super::rows::Rows;
use crate::draft::Draft;
use crate::layouts::own::columns::{COLUMNS, Column};

pub(super) fn write(draft: &Draft, out: &mut dyn Write) -> io::Result<()> {
    let mut rows = Rows::of(draft, None);
    let mut columns: Vec<_> = COLUMNS.iter().map(|&(column, _)| column).collect();
    for (tag, text) in draft.info.texts() {
        columns.push(Column::Info(tag));
        let written = text.map(|text| rows.written(text));
        if let (Some(first), Some(written)) = (rows.all.first_mut(), written) {
            first.cells.push((Column::Info(tag), written));
        }
    }

    // Without the byte-order mark, Excel reads the file in a code page.
    out.write_all("\u{FEFF}".as_bytes())?;
    let mut builder = ::csv::WriterBuilder::new();
    let mut out = builder.terminator(::csv::Terminator::CRLF).from_writer(out);
    out.write_record(columns.iter().map(|column| column.heading()))?;
    for row in &rows.all {
        out.write_record(columns.iter().map(|&column| row.get(column)))?;
    }
    out.flush()
}
