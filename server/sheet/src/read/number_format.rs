//! Keeps what a number's format adds to its meaning: zeros, a percent sign, a unit or a prefix.

use super::content::{Content, write_number};
use crate::cell::Kind;

/// A sign of a format.
#[derive(Clone, Copy, PartialEq)]
enum Sign {
    /// `0` shows a zero where `#` shows nothing.
    Digit {
        is_forced: bool,
    },
    Point,
    Literal(char),
}

/// `None` if the format adds nothing to the number.
pub(super) fn apply(number: f64, format: &str) -> Option<Content<'static>> {
    if format == "General" {
        return None;
    }
    let signs = signs(format)?;
    let is_literal = |sign: &Sign| matches!(sign, Sign::Literal(_));
    let start = signs.iter().position(|sign| !is_literal(sign))?;
    let end = signs.iter().rposition(|sign| !is_literal(sign))? + 1;
    let (before, after) = (literals(&signs[..start]), literals(&signs[end..]));
    let digits = digits(number, &signs[start..end]);
    as_shown(number, &format!("{before}{digits}{after}"))
}

/// What a cell that shows this text says. A format that rounds never changes the number.
pub(super) fn as_shown(number: f64, shown: &str) -> Option<Content<'static>> {
    let start = shown.find(|sign: char| sign.is_ascii_digit())?;
    let after = shown.rfind(['\u{A0}', ' ']).filter(|&space| {
        // The 2 of `12 m2` is no digit of the number.
        space > start && shown[space..].contains(char::is_alphabetic)
    });
    let end = shown[..after.unwrap_or(shown.len())].rfind(|it: char| it.is_ascii_digit())? + 1;
    let (before, digits, after) = (&shown[..start], &shown[start..end], &shown[end..]);

    let shortest = write_number(number);
    let with_point = digits.replace(',', ".");
    let digits = if with_point.parse() == Ok(number) && !with_point.contains('E') {
        with_point
    } else if is_code(digits, number) {
        digits.into()
    } else {
        shortest.clone()
    };
    let has_words = |text: &str| text.contains(|sign: char| sign.is_alphabetic() || sign == '°');
    let text = if after.trim() == "%" {
        write_number(number * 100.0) + "%"
    } else if has_words(before) || has_words(after) {
        format!("{}{digits}{after}", before.trim_start_matches('-'))
    } else {
        digits
    };
    (text != shortest).then(|| (Kind::FormattedNumber, text.into()))
}

/// Whether a whole number is shown in groups that are no thousands, as 2110 is in `21.10`.
fn is_code(shown: &str, number: f64) -> bool {
    let groups: Vec<_> = shown.split(|sign: char| !sign.is_ascii_digit()).collect();
    let are_thousands = groups[1..].iter().all(|group| group.len() == 3);
    !are_thousands && groups.concat().parse() == Ok(number)
}

/// The signs of a format's first section. `None` for fractions and powers of ten.
fn signs(format: &str) -> Option<Vec<Sign>> {
    let format = format.replace("General", "#");
    let mut letters = format.chars();
    let mut signs = Vec::new();
    while let Some(letter) = letters.next() {
        match letter {
            ';' => break,
            '0' | '#' => signs.push(Sign::Digit {
                is_forced: letter == '0',
            }),
            '.' => signs.push(Sign::Point),
            '"' => signs.extend((letters.by_ref().take_while(|&it| it != '"')).map(Sign::Literal)),
            '\\' => signs.extend(letters.next().map(Sign::Literal)),
            // A colour or a currency, and the signs that only make room.
            '[' => _ = letters.find(|&it| it == ']'),
            '_' | '*' => _ = letters.next(),
            ',' => {}
            'E' | '?' | '/' | '@' => return None,
            _ => signs.push(Sign::Literal(letter)),
        }
    }
    Some(signs)
}

fn literals(signs: &[Sign]) -> String {
    let literal = |sign: &Sign| match sign {
        Sign::Literal(letter) => Some(*letter),
        _ => None,
    };
    signs.iter().filter_map(literal).collect()
}

/// The number in the digits of a format, with the literals between them.
fn digits(number: f64, signs: &[Sign]) -> String {
    let point = signs.iter().position(|&sign| sign == Sign::Point);
    let (whole, fraction) = signs.split_at(point.unwrap_or(signs.len()));
    let forced = |signs: &[Sign]| {
        let zeros = signs
            .iter()
            .filter(|&&it| it == Sign::Digit { is_forced: true });
        zeros.count().min(30)
    };
    let places = forced(fraction);
    let width = forced(whole) + places + usize::from(places > 0);
    let mut digits = format!("{number:0width$.places$}");
    if point.is_none() {
        let mut at = digits.len();
        for sign in whole.iter().rev() {
            match sign {
                Sign::Literal(letter) => digits.insert(at, *letter),
                _ => at = at.saturating_sub(1),
            }
        }
    }
    digits
}
