use ids_syntax::{DecodeError, decode};

fn declared(label: &str, content: &[u8]) -> Vec<u8> {
    [format!("<?xml version=\"1.0\" encoding=\"{label}\"?>\r\n<a>").as_bytes(), content, b"</a>"].concat()
}

#[test]
fn bytes_are_read_and_written_back_the_same() {
    let wide = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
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
        assert!(text.starts_with('<') && text.ends_with(&format!("<a>{content}</a>")), "{text}");
        assert_eq!(encoding.encode(&text), bytes, "{text}");
    }
}

#[test]
fn new_text_is_written_in_the_declared_code_page() {
    let (_, encoding) = decode(&declared("windows-1252", b"e")).unwrap();
    assert_eq!(encoding.encode("é壁"), b"\xE9&#22721;");
}

#[test]
fn a_code_page_is_never_guessed() {
    for (bytes, error) in [
        (b"<a>\n\n\xE9</a>".to_vec(), DecodeError::Malformed { encoding: "UTF-8", line: 3 }),
        (declared("UTF-8", b"\xE9"), DecodeError::Malformed { encoding: "UTF-8", line: 2 }),
        (declared("Shift_JIS", b"\xFF"), DecodeError::Malformed { encoding: "Shift_JIS", line: 2 }),
        (b"\xFF\xFE<\0\0\xD8".to_vec(), DecodeError::Malformed { encoding: "UTF-16LE", line: 1 }),
        (declared("no-such", b"\xE9"), DecodeError::UnknownEncoding("no-such".into())),
        (b"\x89PNG\r\n".to_vec(), DecodeError::NotText),
    ] {
        assert_eq!(decode(&bytes), Err(error));
    }
}
