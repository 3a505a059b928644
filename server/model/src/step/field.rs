//! One argument of a record, and how to read what it holds.

use std::borrow::Cow;
use std::ops::Range;

use memchr::{memchr, memchr_iter};

use super::number::leading_number;
use super::statement::string_end;
use super::text;
use super::window::{self, Window};

/// One argument of a record, in the normal form, not yet decoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Field<'a>(pub(crate) &'a [u8]);

impl<'a> Field<'a> {
    pub(crate) const NULL: Field<'static> = Field(b"$");

    /// `$`, or the `*` of a derived attribute.
    pub fn is_null(self) -> bool {
        matches!(self.0, b"$" | b"*" | b"")
    }

    /// Whether it is there but says nothing: an empty text or list, or the logical unknown.
    pub fn is_empty(self) -> bool {
        matches!(self.untyped().0, b"''" | b"()" | b".U." | b"$" | b"") && !self.is_null()
    }

    pub fn is_number(self) -> bool {
        matches!(self.0, [b'0'..=b'9' | b'+' | b'-', ..])
    }

    /// The members of a list. Anything else has none.
    #[inline]
    pub fn items(self) -> impl Iterator<Item = Field<'a>> + Clone {
        let mut rest = match self.0 {
            [b'(', inside @ .., b')'] if !inside.is_empty() => Some(inside),
            _ => None,
        };
        std::iter::from_fn(move || {
            let bytes = rest?;
            let length = item_length(bytes);
            rest = bytes.get(length + 1..);
            Some(Field(&bytes[..length]))
        })
    }

    /// `IFCLABEL('a')` as its type's name and `'a'`.
    pub(crate) fn typed(self) -> Option<(&'a [u8], Field<'a>)> {
        if !self.0.first()?.is_ascii_alphabetic() {
            return None;
        }
        let open = self.0.iter().position(|&byte| byte == b'(')?;
        let inner = self.0[open + 1..].strip_suffix(b")")?;
        Some((&self.0[..open], Field(inner)))
    }

    pub(crate) fn untyped(self) -> Field<'a> {
        self.typed().map_or(self, |(_, inner)| inner)
    }

    /// The ids that it refers to, at any depth.
    #[inline]
    pub fn references(self) -> impl Iterator<Item = u64> + 'a {
        let mut at = 0;
        std::iter::from_fn(move || {
            loop {
                at += 1;
                match self.0.get(at - 1)? {
                    b'#' => {
                        if let Some((id, digits)) = leading_number(&self.0[at..]) {
                            at += digits;
                            return Some(id);
                        }
                    }
                    b'\'' => at = string_end(self.0, at)?,
                    _ => {}
                }
            }
        })
    }

    /// Whether a reference passes a test, or what looks like one inside a string does.
    /// That is much quicker to find out.
    #[inline]
    pub(crate) fn may_refer_to(self, test: impl Fn(u64) -> bool) -> bool {
        let (windows, rest) = self.0.as_chunks::<64>();
        let passes = |sign: usize| leading_number(&self.0[sign + 1..]).is_some_and(|id| test(id.0));
        for (number, window) in windows.iter().enumerate() {
            let mut signs = window::places(Window(window).any_of([b'#']));
            if signs.any(|place| passes(64 * number + place)) {
                return true;
            }
        }
        memchr_iter(b'#', rest).any(|place| passes(64 * windows.len() + place))
    }

    /// Where its strings stand, with their quotes, at any depth.
    pub(crate) fn strings(self) -> impl Iterator<Item = Range<usize>> + 'a {
        let mut end = 0;
        std::iter::from_fn(move || {
            let start = end + memchr(b'\'', &self.0[end..])?;
            end = start;
            // A doubled quote does not end a string.
            while self.0.get(end) == Some(&b'\'') {
                end = string_end(self.0, end + 1)?;
            }
            Some(start..end)
        })
    }

    /// The decoded text, if it is a string.
    pub fn text(self) -> Option<Cow<'a, str>> {
        let inside = self.untyped().0.strip_prefix(b"'")?.strip_suffix(b"'")?;
        Some(text::decode(inside))
    }

    /// `.FLOOR.` as `FLOOR`.
    pub fn enumeration(self) -> Option<&'a str> {
        let inside = self.untyped().0.strip_prefix(b".")?.strip_suffix(b".")?;
        std::str::from_utf8(inside).ok()
    }

    pub(crate) fn number<T: std::str::FromStr>(self) -> Option<T> {
        let digits = self.untyped().0;
        // Rust would also parse words such as `INF` and `NAN`.
        if !matches!(digits.last()?, b'0'..=b'9' | b'.') {
            return None;
        }
        std::str::from_utf8(digits).ok()?.parse().ok()
    }

    /// As the file writes it.
    pub fn source(self) -> Cow<'a, str> {
        String::from_utf8_lossy(self.0)
    }
}

/// The number of bytes before the first comma that is not inside a string or a list.
#[inline]
fn item_length(bytes: &[u8]) -> usize {
    let (mut at, mut depth) = (0, 0usize);
    while let Some(&byte) = bytes.get(at) {
        at += 1;
        match byte {
            // Lists of references are long, so a vector search skips them.
            b'#' if depth > 0 => at = window::find(*b"()'", bytes, at).unwrap_or(bytes.len()),
            b',' if depth == 0 => return at - 1,
            b'(' => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            b'\'' => at = string_end(bytes, at).unwrap_or(bytes.len()),
            _ => {}
        }
    }
    at
}
