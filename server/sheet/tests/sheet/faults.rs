//! Files that cannot be read, or that pass a limit.

use ids_sheet::{ReadError, Workbook};
use proptest::prelude::*;

use crate::support::{ods, raw_xlsx, xlsx, zipped};

#[test]
fn a_faulty_file_gives_its_cause() {
    let whole = xlsx(|sheet| sheet.write(0, 0, "a"));
    let cases: [(&[u8], &str); 8] = [
        (b"", "is empty"),
        (b"a,b\nc,\"d\ne,f\n", "line 2"),
        (b"a,b\nc,\"d\ne,\"f\"\n", "line 2"),
        (b"\x89PNG\r\n\x1A\n\0\0", "neither a workbook nor a CSV"),
        (b"<html><table><tr><td>a,b", "neither a workbook nor a CSV"),
        (
            &zipped(&[("notes.txt", b"a")]),
            "neither a workbook nor a CSV",
        ),
        (&whole[..whole.len() / 2], "damaged"),
        (b"\xD0\xCF\x11\xE0 and no more", "damaged"),
    ];
    for (bytes, cause) in cases {
        let error = Workbook::read(bytes, "").unwrap_err();
        let is_named = matches!(&error, ReadError::Faulty(message) if message.contains(cause));
        assert!(is_named, "{error}");
    }
}

#[test]
fn a_small_file_cannot_fill_the_memory() {
    let number = r#"office:value-type="float" office:value="1""#;
    let cell = r#"<sheetData><row><c r="A1"><v>1</v></c></row></sheetData>"#;
    let repeated = format!(r#"<cell {number} table:number-columns-repeated="9000"/>"#);
    let cases = [
        ods(&format!(
            r#"<row table:number-rows-repeated="9000">{repeated}</row>"#
        )),
        raw_xlsx(&format!(
            "{cell}<mergeCells>{}</mergeCells>",
            r#"<mergeCell ref="A1:XFD1"/>"#.repeat(400)
        )),
    ];
    for bytes in cases {
        let error = Workbook::read(&bytes, "").unwrap_err();
        assert!(matches!(error, ReadError::TooLarge(_)), "{error}");
    }
}

proptest! {
    #![proptest_config(ids_fuzzing::seeded(300))]

    #[test]
    fn no_text_makes_the_reader_panic(text in "[a,;\"\n\r\t ä|]{0,24}") {
        if let Ok(workbook) = Workbook::read(text.as_bytes(), "") {
            let cells = workbook.sheets[0].rows().flat_map(|row| row.cells());
            let letters: usize = cells.map(|cell| cell.text.matches('a').count()).sum();
            prop_assert_eq!(letters, text.matches('a').count());
        }
    }
}
