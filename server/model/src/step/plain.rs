//! Finds the end of a record quickly, if it is written as nearly all are.
//!
//! Whatever is rare gives `None`, and is left to the slow path. A window's worth of zeros must
//! follow the bytes.

use memchr::memchr3;

use super::statement;
use super::window::{self, Marks, Window};
use crate::error::MAX_DEPTH;

/// With `_`, these are the comma and the bytes of names, numbers and references in the normal form.
const WORDS_AND_COMMA: [[u8; 2]; 4] = [*b"\"$", *b"*.", *b"09", *b"AZ"];

/// These hold the tab, the line ends, and the zeros of a file that is not yet written.
const CONTROLS: [[u8; 2]; 1] = [*b"\0\r"];

/// A list that has gone on for so many bytes is likely to go on for many more.
const LONG: usize = 64;

/// The place of the `;` after the list that starts at `open`, and the number of the list's items.
/// The list must be in the normal form.
#[inline(always)]
pub(super) fn measure(bytes: &[u8], open: usize) -> Option<(usize, usize)> {
    let (mut start, mut depth, mut commas) = (open, 0, 0);
    let mut in_string: Marks = 0;
    loop {
        let window = Window::<64>::at(bytes, start)?;
        // A string may go on from the window before. Its closing quote counts as outside it.
        let last_byte_was_in_string = in_string.leading_ones() > 0;
        let goes_on = all_if(last_byte_was_in_string);
        in_string = window::between_pairs(window.any_of([b'\''])) ^ goes_on;
        let all_commas = window.any_of([b',']) & !in_string;
        let mut in_inner_list = all_if(depth > 1);

        let others = !window.any_of_or_in([b'_'], WORDS_AND_COMMA) & !in_string;
        for place in window::places(others | window.any_of_or_in([], CONTROLS)) {
            let (at, from_here) = (start + place, Marks::MAX << place);
            match bytes[at] {
                b'\'' if is_plain_end_of_string(bytes, at) => {}
                b'(' if depth < MAX_DEPTH => {
                    in_inner_list |= from_here & all_if(depth > 0);
                    depth += 1;
                }
                b')' if depth > 1 => {
                    depth -= 1;
                    in_inner_list &= !(from_here & all_if(depth == 1));
                }
                b')' if bytes.get(at + 1) == Some(&b';') => {
                    commas += (all_commas & !in_inner_list & !from_here).count_ones() as usize;
                    return Some((at + 1, commas + usize::from(at > open + 1)));
                }
                _ => return None,
            }
        }
        commas += (all_commas & !in_inner_list).count_ones() as usize;
        start += 64;
    }
}

#[inline(always)]
fn all_if(condition: bool) -> Marks {
    if condition { Marks::MAX } else { 0 }
}

/// A doubled quote reads as the end of one string and the start of the next.
#[inline(always)]
fn is_plain_end_of_string(bytes: &[u8], quote: usize) -> bool {
    matches!(bytes.get(quote + 1), Some(b',' | b')' | b'\'')) && !bytes[..quote].ends_with(br"\S\")
}

/// The place of the `;` after the list that starts at `open`, and how many lines end before it.
/// This is for a record that is left out, so it lets through faults that stay within the record.
#[inline(always)]
pub(super) fn skip(bytes: &[u8], open: usize, line_end: u8) -> Option<(usize, usize)> {
    let (mut at, mut lines, mut in_string) = (open, 0, false);
    loop {
        let window = Window::<32>::at(bytes, at)?;
        let marks = window.any_of_or_in([b';', b'\'', b'/', b'='], CONTROLS);
        let Some(place) = window::first(marks) else {
            at += 32;
            if at - open > LONG {
                at += length_without_marks(&bytes[at..], line_end);
            }
            continue;
        };
        at += place;
        match bytes[at..] {
            [b';', ..] if !in_string => break,
            [b'\'', ..] if bytes[..at].ends_with(br"\S\") => return None,
            [b'\'', ..] => in_string = !in_string,
            [b'/', b'*', ..] | [0, 0, ..] => return None,
            // After a missing `;` or a stray apostrophe, this would be in the next record.
            [b'=', ..] => return None,
            [byte, ..] if byte == line_end => lines += 1,
            _ => {}
        }
        at += 1;
    }
    let is_sound = bytes[at - 1] == b')' && !statement::may_be_too_deep(&bytes[open..=at]);
    is_sound.then_some((at, lines))
}

/// Skips through a long list of points, where the wider vectors of `memchr` pay.
fn length_without_marks(bytes: &[u8], line_end: u8) -> usize {
    // The bound keeps the first search from running ahead of the second again and again.
    let near = &bytes[..bytes.len().min(4096)];
    let length = memchr3(b';', b'\'', line_end, near).unwrap_or(near.len());
    memchr3(b'/', b'=', 0, &near[..length]).unwrap_or(length)
}
