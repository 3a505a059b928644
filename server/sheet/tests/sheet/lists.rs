//! Long lists, written and read back.

use std::io::{self, Write};

use ids_sheet::Workbook;
use ids_sheet::write::{self, Column, Content, List, Value};

/// A real sheet holds a million rows, and these hold two.
fn write_names(names: &[&str], out: &mut dyn Write) -> io::Result<()> {
    write::workbook(out, |book| {
        let columns = vec![Column::new("Name", Content::Text)];
        let mut list = List::new(book, "Rows", columns).with_rows_per_sheet(2);
        for name in names {
            list.add([Value::Text(name)])?;
        }
        list.finish()
    })
}

/// Each sheet as its name and its cells.
fn read_back(names: &[&str]) -> Vec<Vec<String>> {
    let mut bytes = Vec::new();
    write_names(names, &mut bytes).unwrap();
    let mut sheets = Vec::new();
    for sheet in Workbook::read(&bytes, "list").unwrap().sheets {
        let cells = sheet.rows().flat_map(|row| row.cells());
        let mut texts = vec![sheet.name.clone()];
        texts.extend(cells.map(|cell| cell.text.to_owned()));
        sheets.push(texts);
    }
    sheets
}

#[test]
fn a_long_list_goes_on_in_further_sheets_with_its_header() {
    assert_eq!(read_back(&["a", "b"]), [["Rows", "Name", "a", "b"]]);
    let expected = [
        vec!["Rows", "Name", "a", "b"],
        vec!["Rows 2", "Name", "c", "d"],
        vec!["Rows 3", "Name", "e"],
    ];
    assert_eq!(read_back(&["a", "b", "c", "d", "e"]), expected);
}

#[test]
fn every_text_stays_as_it_is_if_a_cell_can_hold_it() {
    let longest = "é".repeat(32_767);
    for text in ["=1+1", "007", "a_x000D_b", "a\rb\u{1}c", "<b>&", &longest] {
        assert_eq!(read_back(&[text])[0][2], text);
    }
    for (letter, kept) in [("é", 32_766), ("🏠", 16_383)] {
        let cell = &read_back(&[&letter.repeat(32_768)])[0][2];
        assert!(*cell == letter.repeat(kept) + "…", "{letter}");
    }
}

#[test]
fn an_output_that_is_full_gives_its_own_error() {
    let error = write_names(&["a"], &mut &mut [0; 100][..]).unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::WriteZero);
}
