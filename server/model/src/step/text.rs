//! Decodes the inside of a STEP string into text.

use std::borrow::Cow;
use std::char::REPLACEMENT_CHARACTER;

use encoding_rs::{Encoding, WINDOWS_1252};

use super::window;

/// What an escape starts with.
const MARKS: [u8; 2] = [b'\\', b'\''];

/// The standard allows only ASCII and escapes. Exporters also write UTF-8, and else Latin-1.
pub(super) fn decode(raw: &[u8]) -> Cow<'_, str> {
    let text = match std::str::from_utf8(raw) {
        Ok(text) => Cow::from(text),
        Err(_) => WINDOWS_1252.decode_without_bom_handling(raw).0,
    };
    if window::find(MARKS, raw, 0).is_some() {
        unescape(&text).into()
    } else {
        text
    }
}

pub(crate) fn is_utf8(bytes: &[u8]) -> bool {
    bytes.is_ascii() || std::str::from_utf8(bytes).is_ok()
}

fn unescape(mut rest: &str) -> String {
    let mut text = String::with_capacity(rest.len());
    let mut page = b'A';
    while let Some(mark) = window::find(MARKS, rest.as_bytes(), 0) {
        text.push_str(&rest[..mark]);
        let length = escape(&rest[mark..], &mut page, &mut text).unwrap_or_else(|| {
            // A lone backslash, as in a Windows path, stays.
            text.push_str(&rest[mark..=mark]);
            1
        });
        rest = &rest[mark + length..];
    }
    text + rest
}

/// Decodes the escape that `rest` starts with, and gives its length.
/// `page` is the letter of the part of ISO 8859 that `\S\` refers to.
fn escape(rest: &str, page: &mut u8, text: &mut String) -> Option<usize> {
    match *rest.as_bytes() {
        [doubled @ (b'\'' | b'\\'), second, ..] if second == doubled => {
            text.push(doubled.into());
            Some(2)
        }
        [b'\\', b'S', b'\\', low @ b' '..=b'~', ref after @ ..] => {
            text.push_str(&upper_half(*page, low + 0x80));
            let is_doubled_quote = low == b'\'' && after.starts_with(b"'");
            Some(4 + usize::from(is_doubled_quote))
        }
        // These are directives for printing, and no part of the text.
        [b'\\', b'N' | b'F', b'\\', ..] => Some(3),
        [b'\\', b'P', letter @ b'A'..=b'I', b'\\', ..] => {
            *page = letter;
            Some(4)
        }
        [b'\\', b'X' | b'x', b'\\', high, low, ..] if is_digit(high) && is_digit(low) => {
            text.push(char::from_u32(hexadecimal(&[high, low]))?);
            Some(5)
        }
        [b'\\', b'X' | b'x', b'2', b'\\', ref after @ ..] => {
            let digits = digits_before_end(after, 4)?;
            let units = digits.as_chunks().0.iter();
            for decoded in char::decode_utf16(units.map(|unit| hexadecimal::<4>(unit) as u16)) {
                text.push(decoded.unwrap_or(REPLACEMENT_CHARACTER));
            }
            Some(digits.len() + 8)
        }
        [b'\\', b'X' | b'x', b'4', b'\\', ref after @ ..] => {
            let digits = digits_before_end(after, 8)?;
            for code in digits.as_chunks().0.iter().map(hexadecimal::<8>) {
                text.push(char::from_u32(code).unwrap_or(REPLACEMENT_CHARACTER));
            }
            Some(digits.len() + 8)
        }
        _ => None,
    }
}

/// The hexadecimal digits up to a closing `\X0\`, if they make whole groups of this width.
fn digits_before_end(bytes: &[u8], width: usize) -> Option<&[u8]> {
    let (digits, rest) = bytes.split_at(window::find([b'\\'], bytes, 0)?);
    let is_closed = rest.get(..4)?.eq_ignore_ascii_case(br"\X0\");
    // With no early end, the compiler tests many bytes at once.
    let are_digits = (digits.iter()).fold(true, |all, byte| all & byte.is_ascii_hexdigit());
    (is_closed && are_digits && digits.len() % width == 0).then_some(digits)
}

/// The value of each hexadecimal digit. Digits and letters alternate at random, so a table is much
/// quicker than a test for each.
const DIGITS: [Option<u8>; 256] = {
    let mut table = [None; 256];
    let mut byte: u8 = 0;
    while byte < 128 {
        if let Some(value) = (byte as char).to_digit(16) {
            table[byte as usize] = Some(value as u8);
        }
        byte += 1;
    }
    table
};

fn is_digit(byte: u8) -> bool {
    DIGITS[usize::from(byte)].is_some()
}

fn hexadecimal<const WIDTH: usize>(digits: &[u8; WIDTH]) -> u32 {
    let values = digits.map(|digit| DIGITS[usize::from(digit)].unwrap_or(0));
    (values.iter()).fold(0, |code, &value| code << 4 | u32::from(value))
}

/// A character of ISO 8859, whose part `\PA\` to `\PI\` choose.
fn upper_half(page: u8, byte: u8) -> String {
    let label = format!("iso-8859-{}", page - b'A' + 1);
    let encoding = Encoding::for_label(label.as_bytes()).unwrap_or(WINDOWS_1252);
    encoding.decode_without_bom_handling(&[byte]).0.into_owned()
}
