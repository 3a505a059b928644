//! Makes small workbooks, and shows their cells as text.

use std::io::{Cursor, Write};

use ids_sheet::{Addition, Kind, Workbook};
use rust_xlsxwriter::{Worksheet, XlsxError};
use zip::write::{SimpleFileOptions, ZipWriter};

/// Each cell of the first sheet as `A1=text`, with its kind unless that is text.
pub fn cells(bytes: &[u8]) -> String {
    let workbook = Workbook::read(bytes, "table").unwrap();
    let mut shown = Vec::new();
    for row in workbook.sheets[0].rows() {
        for cell in row.cells() {
            let place = row.address(cell.address.column).in_sheet();
            shown.push(match cell.kind {
                Kind::Text => format!("{place}={}", cell.text),
                kind => format!("{place}={}({kind:?})", cell.text),
            });
        }
    }
    shown.join(" ")
}

/// Adds further headers and one row from column A to the first sheet. Its header starts with `Id`.
pub fn append(bytes: &[u8], headers: &[&str], row: &[&str]) -> Result<Vec<u8>, String> {
    let workbook = Workbook::read(bytes, "").unwrap();
    let sheet = &workbook.sheets[0];
    let mut rows = sheet.rows();
    let header = rows.find(|row| row.cell(0).is_some_and(|cell| cell.text == "Id"));
    let header_row = header.map_or(0, |row| row.index());
    let from = |column: u32, texts: &[&str]| -> Vec<_> {
        (column..)
            .zip(texts.iter().map(|&text| text.into()))
            .collect()
    };
    let addition = Addition {
        sheet: 0,
        header_row,
        headers: from(sheet.free_column(header_row), headers),
        rows: vec![from(0, row)],
    };
    addition.apply_to(bytes)
}

pub fn xlsx(fill: impl FnOnce(&mut Worksheet) -> Result<&mut Worksheet, XlsxError>) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    fill(workbook.add_worksheet()).unwrap();
    workbook.save_to_buffer().unwrap()
}

pub fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        let quickly = SimpleFileOptions::default().compression_level(Some(1));
        zip.start_file(*name, quickly).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// An `.xlsx` whose sheet has this XML, for what no library would write.
pub fn raw_xlsx(sheet: &str) -> Vec<u8> {
    let mut template = zip::ZipArchive::new(Cursor::new(xlsx(|sheet| Ok(sheet)))).unwrap();
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..template.len() {
        let part = template.by_index(index).unwrap();
        if !part.name().unwrap().ends_with("sheet1.xml") {
            zip.raw_copy_file(part).unwrap();
        }
    }
    (zip.start_file("xl/worksheets/sheet1.xml", SimpleFileOptions::default())).unwrap();
    write!(zip, "<worksheet>{sheet}</worksheet>").unwrap();
    zip.finish().unwrap().into_inner()
}

/// An `.ods` with these rows, where `row` and `cell` stand for the full tags.
pub fn ods(rows: &str) -> Vec<u8> {
    let rows = (rows.replace("row>", "table:table-row>"))
        .replace("<row ", "<table:table-row ")
        .replace("</cell>", "</table:table-cell>")
        .replace("<cell ", "<table:table-cell ");
    let content =
        format!(r#"<document><table:table table:name="One">{rows}</table:table></document>"#);
    zipped(&[
        (
            "mimetype",
            b"application/vnd.oasis.opendocument.spreadsheet",
        ),
        ("META-INF/manifest.xml", b"<manifest/>"),
        ("content.xml", content.as_bytes()),
    ])
}
