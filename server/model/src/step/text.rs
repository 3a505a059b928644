//! The inside of a STEP string to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, WINDOWS_1252};

/// The standard allows only ASCII and escapes. Exporters also write UTF-8, and else Latin-1.
pub(super) fn decode(raw: &[u8]) -> Cow<'_, str> {
    let text = std::str::from_utf8(raw).map_or_else(
        |_| WINDOWS_1252.decode_without_bom_handling(raw).0,
        Cow::from,
    );
    if raw.iter().any(|byte| matches!(byte, b'\\' | b'\'')) {
        unescape(&text).into()
    } else {
        text
    }
}

pub(crate) fn is_utf8(bytes: &[u8]) -> bool {
    bytes.is_ascii() || std::str::from_utf8(bytes).is_ok()
}

fn unescape(mut rest: &str) -> String {
    let (mut text, mut page) = (String::with_capacity(rest.len()), b'A');
    while let Some(first) = rest.chars().next() {
        let length = escape(rest, &mut page, &mut text).unwrap_or_else(|| {
            // A lone backslash, as in a Windows path, stays.
            text.push(first);
            first.len_utf8()
        });
        rest = &rest[length..];
    }
    text
}

/// Decodes the escape that `rest` starts with, and gives its length.
fn escape(rest: &str, page: &mut u8, text: &mut String) -> Option<usize> {
    match *rest.as_bytes() {
        [doubled @ (b'\'' | b'\\'), second, ..] if second == doubled => {
            text.push(doubled.into());
            Some(2)
        }
        [b'\\', b'S', b'\\', low @ b' '..=b'~', ref after @ ..] => {
            text.push_str(&upper_half(*page, low + 0x80));
            Some(4 + usize::from(low == b'\'' && after.starts_with(b"'")))
        }
        // Directives for printing, which are no part of the text.
        [b'\\', b'N' | b'F', b'\\', ..] => Some(3),
        [b'\\', b'P', letter @ b'A'..=b'I', b'\\', ..] => {
            *page = letter;
            Some(4)
        }
        [b'\\', b'X' | b'x', b'\\', high, low, ..] => {
            text.push(char::from_u32(hexadecimal(&[high, low])?)?);
            Some(5)
        }
        [
            b'\\',
            b'X' | b'x',
            bytes @ (b'2' | b'4'),
            b'\\',
            ref after @ ..,
        ] => {
            let digits = &after[..after
                .iter()
                .take_while(|byte| byte.is_ascii_hexdigit())
                .count()];
            let width = 2 * usize::from(bytes - b'0');
            after[digits.len()..]
                .get(..4)
                .filter(|end| end.eq_ignore_ascii_case(br"\X0\") && digits.len() % width == 0)?;
            let codes = digits.chunks(width).filter_map(hexadecimal);
            if bytes == b'2' {
                text.extend(
                    char::decode_utf16(codes.map(|code| code as u16))
                        .map(|c| c.unwrap_or('\u{FFFD}')),
                );
            } else {
                text.extend(codes.map(|code| char::from_u32(code).unwrap_or('\u{FFFD}')));
            }
            Some(digits.len() + 8)
        }
        _ => None,
    }
}

fn hexadecimal(digits: &[u8]) -> Option<u32> {
    digits.iter().try_fold(0, |code, &digit| {
        Some(code << 4 | char::from(digit).to_digit(16)?)
    })
}

/// A character of ISO 8859, whose part `\PA\` to `\PI\` choose.
fn upper_half(page: u8, byte: u8) -> String {
    let encoding = Encoding::for_label(format!("iso-8859-{}", page - b'A' + 1).as_bytes())
        .unwrap_or(WINDOWS_1252);
    encoding.decode_without_bom_handling(&[byte]).0.into_owned()
}
