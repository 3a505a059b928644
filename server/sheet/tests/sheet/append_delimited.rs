//! Rows are added to a CSV file, and its other bytes stay.

use ids_sheet::Workbook;
use proptest::prelude::*;

use crate::support::append;

#[test]
fn a_row_is_written_as_the_file_writes_its_own() {
    for (old, expected) in [
        ("Id,Why\na,b\n", "Id,Why\na,b\nc,d\n"),
        ("Id;Why\r\na;b", "Id;Why\r\na;b\r\nc;d"),
        ("Id\tWhy\ra\tb\r", "Id\tWhy\ra\tb\rc\td\r"),
        ("\u{FEFF}Id|Why", "\u{FEFF}Id|Why\r\nc|d"),
        ("sep=;\r\nId;Why\r\n", "sep=;\r\nId;Why\r\nc;d\r\n"),
        ("Id;Why\na;b\u{1A}", "Id;Why\na;b\nc;d\u{1A}"),
        ("Id;Why;;\n;;;\n\n", "Id;Why;;\nc;d;;\n;;;\n\n"),
        (
            "Title;\r\n\r\nId;Why\r\n a ; \"b\n;\"\"\" \r\n",
            "Title;\r\n\r\nId;Why\r\n a ; \"b\n;\"\"\" \r\nc;d\r\n",
        ),
    ] {
        let new = append(old.as_bytes(), &[], &["c", "d"]).unwrap();
        assert_eq!(String::from_utf8(new).unwrap(), expected);
    }
}

#[test]
fn a_further_header_goes_where_no_row_has_anything() {
    for (old, expected) in [
        ("Id,Why", "Id,Why,X,Y\r\nc,d,,"),
        ("Id;Why; ;\"\";\n", "Id;Why;X;Y;\nc;d;;;\n"),
        ("Id;Why;\n", "Id;Why;X;Y\nc;d;;\n"),
        ("Id,Why\na,b,note\n", "Id,Why,,X,Y\na,b,note\nc,d,,,\n"),
        (
            "\"A\nB\",,,C\nId,Why\n",
            "\"A\nB\",,,C\nId,Why,X,Y\nc,d,,\n",
        ),
    ] {
        let new = append(old.as_bytes(), &["X", "Y"], &["c", "d"]).unwrap();
        assert_eq!(String::from_utf8(new).unwrap(), expected);
    }
}

#[test]
fn a_text_stays_text() {
    for (text, written) in [
        ("=1+1", "'=1+1"),
        (" -5 mm", "'-5 mm"),
        ("@a;b", "\"'@a;b\""),
        ("a, \"b\"", "\"a, \"\"b\"\"\""),
        ("a\r\nb", "\"a\nb\""),
    ] {
        let new = append(b"Id;Why\n", &[], &["c", text]).unwrap();
        assert_eq!(new, format!("Id;Why\nc;{written}\n").as_bytes());
    }
}

#[test]
fn the_encoding_stays() {
    let western = b"Id;Why\r\nW\xE4nde;b\r\n";
    let new = append(western, &[], &["Türen", "5 €"]).unwrap();
    assert_eq!(new, [western, &b"T\xFCren;5 \x80\r\n"[..]].concat());
    assert_eq!(
        append(western, &[], &["c", "Łódź"]).unwrap_err(),
        "the file seems to be saved as Windows-1252, which has no \"Ł\"; \
        save it as \"CSV UTF-8\", and try again"
    );

    let first_accent = append(b"Id;Why\n", &[], &["c", "Tür"]).unwrap();
    assert_eq!(first_accent, "\u{FEFF}Id;Why\nc;Tür\n".as_bytes());

    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let utf_16 = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(to_bytes));
        let new = append(&utf_16("\u{FEFF}Id\tWhy\r\n"), &["X"], &["Ł", "🚪"]).unwrap();
        assert_eq!(new, utf_16("\u{FEFF}Id\tWhy\tX\r\nŁ\t🚪\t\r\n"));
    }
}

#[test]
fn what_would_be_misread_is_refused() {
    // In Windows-1252, these two letters are the bytes that UTF-8 has for another.
    for (old, text) in [(&b"Id;Why\nW\xE4nde;b\n"[..], "Ã¼"), (b"Id;Why\n", "a\0b")] {
        let refusal = append(old, &[], &["c", text]).unwrap_err();
        assert!(refusal.contains("would be misread"), "{refusal}");
    }
    let refusal = append(b"Id;Why\n", &[], &["c", &"a".repeat(40_000)]).unwrap_err();
    assert_eq!(refusal, "a cell can hold no more than 32,767 characters");
}

proptest! {
    #![proptest_config(ids_fuzzing::seeded(200))]

    #[test]
    fn any_readable_file_takes_a_row(body in "[a;\" \r\n]{0,24}", text in "a[b;,\"\n ä]{0,8}c") {
        let old = format!("sep=;\nId;Why\n{body}");
        if Workbook::read(old.as_bytes(), "").is_ok() {
            let new = append(old.as_bytes(), &["X"], &["c", &text]).unwrap();
            let workbook = Workbook::read(&new, "").unwrap();
            let last = workbook.sheets[0].rows().last().unwrap();
            prop_assert_eq!(last.cell(1).unwrap().text, text);
        }
    }
}
