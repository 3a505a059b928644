//! Reads products, quotients and powers of units.

use unicode_normalization::UnicodeNormalization;

use super::size::Size;
use super::symbols;

/// No unit is longer. The limit also bounds the depth of brackets.
const MAX_BYTES: usize = 48;

/// No unit has a higher power. The limit keeps powers of powers from overflowing.
const MAX_POWER: i32 = 9;

/// Other ways to write something, in the order in which they are replaced.
const SPELLINGS: [(&str, &str); 15] = [
    ("degrees", "°"),
    ("degree", "°"),
    ("deg", "°"),
    ("Celsius", "C"),
    ("Fahrenheit", "F"),
    ("° ", "°"),
    ("°K", "K"),
    ("dB(A)", "dB"),
    ("dBA", "dB"),
    ("Nm", "N·m"),
    ("sq ", "sq"),
    (" per ", "/"),
    ("**", "^"),
    ("−", "-"),
    ("⁄", "/"),
];

pub(super) fn read(text: &str) -> Option<Size> {
    if text.len() > MAX_BYTES {
        return None;
    }
    // The normal form has plain digits for raised ones, and one sign each for micro and ohm.
    let mut plain: String = text.replace(['º', '˚'], "°").nfkc().collect();
    for (spelling, usual) in SPELLINGS {
        plain = plain.replace(spelling, usual);
    }
    let mut reader = Reader { rest: &plain };
    let size = reader.quotient()?;
    reader.rest.trim().is_empty().then_some(size)
}

struct Reader<'a> {
    rest: &'a str,
}

impl Reader<'_> {
    fn quotient(&mut self) -> Option<Size> {
        let mut size = self.product()?;
        while self.take(&['/']) {
            size = size.times(self.product()?.power(-1));
        }
        Some(size)
    }

    fn product(&mut self) -> Option<Size> {
        let mut size = self.power()?;
        while self.take(&['·', '⋅', '∙', '•', '*', '×', '.', '-']) || self.is_at_factor() {
            size = size.times(self.power()?);
        }
        Some(size)
    }

    fn power(&mut self) -> Option<Size> {
        let base = self.base()?;
        let signed = self.rest.strip_prefix('^').unwrap_or(self.rest);
        let unsigned = signed.strip_prefix('-').unwrap_or(signed);
        if !unsigned.starts_with(|next: char| next.is_ascii_digit()) {
            return Some(base);
        }
        let (exponent, rest) = signed.split_at(signed.len() - unsigned.len() + 1);
        self.rest = rest;
        let size = base.power(exponent.parse().ok().filter(|exponent| *exponent != 0)?);
        let is_sane = size.dimension.iter().all(|power| power.abs() <= MAX_POWER);
        is_sane.then_some(size)
    }

    fn base(&mut self) -> Option<Size> {
        if self.take(&['(', '[']) {
            let size = self.quotient()?;
            return self.take(&[')', ']']).then_some(size);
        }
        if self.take(&['1']) {
            let stands_alone = !self.rest.starts_with(|next: char| next.is_ascii_digit());
            return stands_alone.then_some(Size::ONE);
        }
        let mut letters = self.rest.char_indices().skip(1);
        let end = letters.find(|&(_, next)| !next.is_alphabetic());
        let (word, rest) = self.rest.split_at(end.map_or(self.rest.len(), |end| end.0));
        self.rest = rest;
        symbols::read(word)
    }

    fn is_at_factor(&self) -> bool {
        let starts_factor = |next: char| next.is_alphabetic() || "°(".contains(next);
        self.rest.starts_with(starts_factor)
    }

    /// Skips spaces, and then one of the signs if it is next.
    fn take(&mut self, signs: &[char]) -> bool {
        self.rest = self.rest.trim_start();
        let after = self.rest.strip_prefix(signs);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }
}
