//! CSV files, in the ways that people and programs save them.

use ids_sheet::Workbook;

use crate::support::cells;

#[test]
fn each_way_to_save_gives_the_same_cells() {
    let utf_16 = |text: &str, to_bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        text.encode_utf16().flat_map(to_bytes).collect()
    };
    let saved: [Vec<u8>; 12] = [
        "Name,Value\nWände,\"0,9\"\n".into(),
        "\u{FEFF}Name,Value\r\nWände,\"0,9\"".into(),
        "Name;Value\rWände;0,9\r".into(),
        "Name\tValue\nWände\t0,9\n".into(),
        "Name|Value\nWände|0,9\n".into(),
        "sep=;\nName;Value\nWände;0,9\n\u{1A}".into(),
        "Name , Value\n Wände\u{A0}, \"0,9\" \n,\n".into(),
        "\"Name\";\"Value\";\n\"Wände\";\"0,9\";\n".into(),
        b"Name;Value\nW\xE4nde;0,9\n".into(),
        utf_16("\u{FEFF}Name\tValue\r\nWände\t0,9", u16::to_le_bytes),
        utf_16("\u{FEFF}Name;Value\r\nWände;0,9", u16::to_be_bytes),
        utf_16("Name;Value\r\nWände;0,9", u16::to_le_bytes),
    ];
    for bytes in saved {
        let shown = String::from_utf8_lossy(&bytes);
        assert_eq!(cells(&bytes), "A1=Name B1=Value A2=Wände B2=0,9", "{shown}");
    }
}

#[test]
fn cells_have_the_places_that_a_spreadsheet_gives_them() {
    for (text, expected) in [
        ("\n\na,b\n\n,c\n", "A3=a B3=b B5=c"),
        ("\"a\r\nb\",c\r\nd,e", "A1=a\nb B1=c A2=d B2=e"),
        (
            "Title, draft\na;b\nc;d,e,f",
            "A1=Title, draft A2=a B2=b A3=c B3=d,e,f",
        ),
        (
            "a,b\nc,d|e|f\ng,h|i|j",
            "A1=a B1=b A2=c B2=d|e|f A3=g B3=h|i|j",
        ),
        (
            "a,\"say \"\"b\"\"\",5\" pipe",
            "A1=a B1=say \"b\" C1=5\" pipe",
        ),
        (
            "\"A\" class,21.10,#REF!",
            "A1=\"A\" class B1=21.10 C1=#REF!(Error)",
        ),
        (
            "a,b\n\"c;d\ne;f\ng;h\",i",
            "A1=a B1=b A2=c;d\ne;f\ng;h B2=i",
        ),
        ("alone\ntoo", "A1=alone A2=too"),
    ] {
        assert_eq!(cells(text.as_bytes()), expected);
    }
}

#[test]
fn a_guessed_code_page_is_told() {
    let cyrillic = b"a;b\n\xD1\xF2\xE5\xED\xFB \xE8 \xEF\xE5\xF0\xE5\xE3\xEE\xF0\xEE\xE4\xEA\xE8;c";
    assert_eq!(cells(cyrillic), "A1=a B1=b A2=Стены и перегородки B2=c");
    let note = Workbook::read(cyrillic, "").unwrap().guess_note.unwrap();
    assert!(
        note.contains("Windows-1251") && note.contains("Стены"),
        "{note}"
    );
    assert_eq!(Workbook::read(b"a;b", "").unwrap().guess_note, None);
}
