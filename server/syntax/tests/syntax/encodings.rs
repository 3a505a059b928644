//! Tests how files are decoded and written back, and how a code page is guessed.

use ids_syntax::{DecodeError, decode, guess_code_page};

fn declared(label: &str, content: &[u8]) -> Vec<u8> {
    [
        format!("<?xml version=\"1.0\" encoding=\"{label}\"?>\r\n<a>").as_bytes(),
        content,
        b"</a>",
    ]
    .concat()
}

#[test]
fn bytes_are_read_and_written_back_the_same() {
    let wide = |text: &str, order: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(order).collect::<Vec<_>>()
    };
    for (bytes, content) in [
        ("<a>é🏠</a>".into(), "é🏠"),
        ("\u{FEFF}<a>é</a>".into(), "é"),
        (wide("\u{FEFF}<a>壁🏠</a>", u16::to_le_bytes), "壁🏠"),
        (wide("\u{FEFF}<a>壁🏠</a>", u16::to_be_bytes), "壁🏠"),
        (wide("<a>壁</a>", u16::to_le_bytes), "壁"),
        (wide("<a>壁</a>", u16::to_be_bytes), "壁"),
        (declared("windows-1252", b"\xE9\x80"), "é€"),
        (declared("ISO-8859-1", b"\xE9"), "é"),
        (declared("Shift_JIS", b"\x95\xC7"), "壁"),
        // Converted by an editor that left the declaration.
        (declared("Shift_JIS", "壁".as_bytes()), "壁"),
        (declared("UTF-16", "é".as_bytes()), "é"),
        (declared("UTF-16", b"e"), "e"),
        (declared("no-such", b"e"), "e"),
    ] {
        let (text, encoding) = decode(&bytes).unwrap();
        assert!(
            text.starts_with('<') && text.ends_with(&format!("<a>{content}</a>")),
            "{text}"
        );
        assert_eq!(encoding.encode(&text), bytes, "{text}");
    }
}

#[test]
fn new_text_is_written_in_the_declared_code_page() {
    let (_, encoding) = decode(&declared("windows-1252", b"e")).unwrap();
    assert_eq!(encoding.encode("é壁"), b"\xE9&#22721;");
}

#[test]
fn decoding_never_guesses_a_code_page() {
    for (bytes, error) in [
        (
            b"<a>\n\n\xE9</a>".to_vec(),
            DecodeError::Malformed {
                encoding: "UTF-8",
                line: 3,
            },
        ),
        (
            declared("UTF-8", b"\xE9"),
            DecodeError::Malformed {
                encoding: "UTF-8",
                line: 2,
            },
        ),
        (
            declared("Shift_JIS", b"\xFF"),
            DecodeError::Malformed {
                encoding: "Shift_JIS",
                line: 2,
            },
        ),
        (
            b"\xFF\xFE<\0\0\xD8".to_vec(),
            DecodeError::Malformed {
                encoding: "UTF-16LE",
                line: 1,
            },
        ),
        (
            declared("no-such", b"\xE9"),
            DecodeError::UnknownEncoding("no-such".into()),
        ),
        (b"\x89PNG\r\n".to_vec(), DecodeError::NotText),
    ] {
        assert_eq!(decode(&bytes), Err(error));
    }
}

#[test]
fn the_likely_code_page_gives_the_text_back() {
    let mut misread = Vec::new();
    for (label, texts) in [
        (
            "windows-1252",
            "Tür|Außenwand|Höhe|Größe|m²|Fläche in m²|20 °C|§ 12|Fenêtre|Béton armé|é|Ø 12|\
             Dør|Våning|Año|Verificação|Città|België|l’étage|A – B|© Acme",
        ),
        (
            "windows-1250",
            "Ściana zewnętrzna|Požární odolnost stěny|Dveře|Tűzállósági határérték",
        ),
        ("windows-1251", "Стена|Предел огнестойкости|Бетон"),
        ("windows-1253", "Εξωτερικός τοίχος"),
        ("windows-1254", "Dış duvar yangın dayanımı"),
        ("Shift_JIS", "外壁の耐火等級"),
        ("GBK", "外墙的耐火等级"),
        ("EUC-KR", "외벽 내화 등급"),
    ] {
        for text in texts.split('|') {
            let (_, encoding) = decode(&declared(label, b"")).unwrap();
            let file = format!("<ids><info><title>{text}</title></info></ids>");
            let guess = guess_code_page(&encoding.encode(&file));
            if guess.as_ref().is_none_or(|guess| guess.text != file) {
                misread.push((text, guess));
            }
        }
    }
    assert_eq!(misread, []);
}

#[test]
fn a_guess_declares_utf_8_and_shows_its_words() {
    let guess = guess_code_page(&declared("ANSI", b"Au\xDFenwand und T\xFCr")).unwrap();
    assert_eq!(
        (&*guess.code_page, guess.samples()),
        ("Windows-1252", vec!["Außenwand", "Tür"])
    );
    assert_eq!(
        guess.text.as_bytes(),
        declared("UTF-8", "Außenwand und Tür".as_bytes())
    );
}

#[test]
fn there_is_no_guess_where_it_is_needless_or_would_garble_a_part() {
    for bytes in [
        "<a>Tür</a>".into(),
        declared("windows-1252", b"T\xFCr"),
        declared("Shift_JIS", b"\xFF"),
        ["<a>Außenwand ".as_bytes(), b"T\xFCr</a>"].concat(),
        b"\xEF\xBB\xBF<a>T\xFCr</a>".to_vec(),
        b"\x89PNG\r\n".to_vec(),
    ] {
        assert_eq!(guess_code_page(&bytes), None);
    }
}
